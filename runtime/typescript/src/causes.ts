import { diagnostics } from "./builtins.js";
import { RefusedError } from "./errors.js";

/** An error from fetch, or one that lies behind it. */
interface Cause {
  readonly message?: unknown;
  readonly code?: unknown;
  readonly syscall?: unknown;
  readonly cause?: unknown;
  readonly errors?: unknown;
}

const maxCauses = 5;
const connectCodes = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|_VERIFY_/;
/**
 * How Node's fetch, Deno's and workerd's say that they did not connect. workerd reports a refused
 * connection exactly as it does a broken one, so there the call counts as one that may have run.
 */
const connectMessages =
  /^bad port$|: client error \(Connect\)|^Network connection failed: TLS handshake/;

/**
 * The errors that Node's fetch met while it was connecting. An error's code can't show that, since a
 * reset or a TLS error has the same code during the handshake as after the request.
 */
const connectErrors = new WeakSet<object>();
diagnostics?.subscribe("undici:client:connectError", (event) => {
  connectErrors.add(Object((event as { error?: unknown }).error));
});

/** Returns an error and the chain of its causes. */
export function causesOf(error: unknown): Cause[] {
  const causes: Cause[] = [];
  for (let next = error; next && causes.length < maxCauses; next = causes.at(-1)?.cause) {
    causes.push(typeof next === "object" ? next : { message: next });
  }
  return causes;
}

/** Reports whether a failure shows that no request can have left. */
export function isConnectFailure(cause: Cause): boolean {
  const { message, code, syscall, errors } = cause;
  if (connectErrors.has(cause) || connectMessages.test(String(message))) {
    return true;
  }
  if (Array.isArray(errors) && errors.length > 0) {
    return errors.every((error) => causesOf(error).some(isConnectFailure));
  }
  return syscall === "connect" || syscall === "getaddrinfo" || connectCodes.test(String(code));
}

/**
 * Next.js stops a fetch while it prerenders, by an error whose `digest` tells it to render the page on
 * each request instead. Given that error, this returns one with the same digest and without the URL.
 */
export function prerenderRefusal(error: unknown): RefusedError | undefined {
  const { digest } = Object(error);
  return digest === "DYNAMIC_SERVER_USAGE"
    ? Object.assign(new RefusedError("Next.js makes no call while it prerenders"), { digest })
    : undefined;
}
