import { deepEqual, equal, ok, rejects } from "node:assert/strict";
import {
  type Attempt,
  Client,
  ErrorCode,
  GatewayError,
  RefusedError,
  RopError,
  type SubError,
  TransportError,
  UnreadableReplyError,
} from "sdk";

async function failure<Kind>(
  kind: new (...args: never[]) => Kind,
  call: Promise<unknown>,
): Promise<Kind> {
  const outcome = await call.catch((error: unknown) => error);
  ok(outcome instanceof RopError && outcome instanceof kind, `got ${outcome}, want a ${kind.name}`);
  return outcome;
}

export async function failures(client: Client): Promise<void> {
  equal((await failure(RefusedError, client.user.create({ userName: "x" }))).name, "RefusedError");

  const attempts: Attempt[] = [];
  const lax = new Client({
    session: "AAAA",
    checks: false,
    retries: 1,
    onAttempt: (attempt) => attempts.push(attempt),
  });
  const page = await failure(
    UnreadableReplyError,
    lax.call({ method: "shop.proxy", idempotent: true }),
  );
  deepEqual([page.status, page.body], [503, "<html>Down</html>"]);
  equal(attempts.length, 2);
  attempts.forEach(({ method, version, number, status, willRetry, durationMs, error }, i) => {
    deepEqual(
      [method, version, number, status, willRetry],
      ["shop.proxy", "1.0", i + 1, 503, i === 0],
    );
    ok(durationMs >= 0 && error instanceof UnreadableReplyError);
  });

  const invalid = await failure(GatewayError, lax.user.create({ userName: "x" }));
  const subErrors: readonly SubError[] = [{ code: "isv.too-short", message: "Too short" }];
  deepEqual(
    [
      invalid.code,
      invalid.gatewayMessage,
      invalid.solution,
      invalid.requestId,
      invalid.status,
      invalid.subErrors,
    ],
    [ErrorCode.InvalidArgument, "Invalid", "Mend it", "r-1", 200, subErrors],
  );
  ok(invalid.body.includes("errorToken"));

  await failure(
    UnreadableReplyError,
    new Client({ session: "AAAA", maxReplyBytes: 5 }).stock.total(),
  );

  equal((await failure(TransportError, client.call({ method: "shop.cut" }))).mayHaveRun, true);
  const slow = { method: "shop.slow" };
  equal((await failure(TransportError, client.call(slow, { timeoutMs: 100 }))).code, "ETIMEDOUT");
  const reason = new Error("no longer wanted");
  await rejects(
    client.call(slow, { signal: AbortSignal.abort(reason) }),
    (error) => error === reason,
  );
}

export function errorCodes(): void {
  const codes: string[] = [
    ErrorCode.ServiceUnavailable,
    ErrorCode.AppNotPermitted,
    ErrorCode.UserNotPermitted,
    ErrorCode.UploadRefused,
    ErrorCode.WrongVerb,
    ErrorCode.BadEncoding,
    ErrorCode.Overloaded,
    ErrorCode.ObsoleteVersion,
    ErrorCode.BusinessError,
    ErrorCode.MissingSession,
    ErrorCode.InvalidSession,
    ErrorCode.MissingAppKey,
    ErrorCode.InvalidAppKey,
    ErrorCode.MissingSignature,
    ErrorCode.InvalidSignature,
    ErrorCode.MissingMethod,
    ErrorCode.InvalidMethod,
    ErrorCode.MissingVersion,
    ErrorCode.InvalidVersion,
    ErrorCode.UnsupportedVersion,
    ErrorCode.InvalidFormat,
    ErrorCode.MissingArgument,
    ErrorCode.InvalidArgument,
    ErrorCode.UserOverQuota,
    ErrorCode.SessionOverQuota,
    ErrorCode.AppOverQuota,
    ErrorCode.AppTooFast,
  ];
  // The numbers go from 9 to 20.
  deepEqual(
    codes,
    codes.map((_, i) => String(i < 9 ? i + 1 : i + 11)),
  );
}
