import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { test } from "node:test";
import { setImmediate as nextTurn, setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import * as rop from "../src/index.js";
import { credentials, method, offline, rejection } from "./support.js";

const owned: rop.Method = { ...method(), verb: "GET", needsSession: true };
const tenant = new AsyncLocalStorage<string>();
const tenants = {
  appKey: undefined,
  appSecret: undefined,
  credentialsProvider: () => ({ appKey: tenant.getStore() ?? "", appSecret: "tenant-secret" }),
};

/** Answers with the key and session of each call, but rejects a session that starts with "old". */
async function echo(url: string): Promise<Response> {
  const query = new URL(url).searchParams;
  const session = query.get("sessionId");
  const answer = JSON.stringify(`${query.get("appKey")}:${session}`);
  return new Response(session?.startsWith("old") ? '<error code="21"/>' : answer);
}

function callAs(key: string, gateway: rop.Gateway, options?: rop.CallOptions): Promise<string> {
  return tenant.run(key, () => gateway.call(owned, {}, options));
}

/** Returns a provider whose answers the test gives, and the function that gives each. */
function manualProvider() {
  const answers: ((session: string) => void)[] = [];
  return { answers, sessionProvider: () => new Promise<string>((give) => answers.push(give)) };
}

test("each app key has its own session, and the provider knows whose it is asked for", async () => {
  const providers: rop.ClientOptions[] = [
    { keyedSessionProvider: (appKey) => `of ${appKey}` },
    { sessionProvider: (unused = "of") => `${unused} ${tenant.getStore()}` },
  ];
  for (const provider of providers) {
    const gateway = offline(echo, { ...tenants, ...provider });
    const seen = await Promise.all(["a", "b", "a"].map((key) => callAs(key, gateway)));
    assert.deepEqual(seen, ["a:of a", "b:of b", "a:of a"]);
  }
});

test("sessions are kept for the 1,024 keys used last", async () => {
  let logons = 0;
  const gateway = offline(echo, { ...tenants, sessionProvider: () => String(++logons) });
  for (const key of [...Array(1024).keys(), 0, 1024]) {
    await callAs(`key ${key}`, gateway);
  }
  assert.equal(await callAs("key 0", gateway), "key 0:1");
  assert.equal(await callAs("key 1", gateway), "key 1:1026");
});

test("a fixed session goes only with its own app key", async () => {
  const other = { appKey: "other", appSecret: "secret" };
  const gateway = offline(echo, { session: "s" });
  const copy = new rop.Gateway(gateway, other);
  await assert.rejects(gateway.call(owned, {}, other), /needs a session/);
  await assert.rejects(copy.call(owned, {}), /needs a session/);
  assert.equal(await copy.call(owned, {}, credentials), "000001:s");
  assert.equal(await copy.call(owned, {}, { session: "t" }), "other:t");

  const provided = offline(echo, { ...tenants, session: "s" });
  await assert.rejects(provided.call(owned, {}, other), /needs a session/);
  assert.equal(await callAs("a", provided), "a:s");
  await assert.rejects(callAs("b", provided), /needs a session/);
  assert.equal(await callAs("b", provided, { session: "t" }), "b:t");
});

test("a provider can log on through the client, and copies share its session", async () => {
  let logons = 0;
  const gateway: rop.Gateway = offline(echo, {
    sessionProvider: () => gateway.call(method(), {}).then(() => `session ${++logons}`),
  });
  const copy = new rop.Gateway(gateway, { locale: "en" });
  await Promise.all([gateway.call(owned, {}), copy.call(owned, {})]);
  assert.equal(logons, 1);
  await assert.rejects(new rop.Gateway(gateway, credentials).call(owned, {}), /needs a session/);
});

test("a logon outlives the time-out and the signal of the call that asked for it", async () => {
  const { answers, sessionProvider } = manualProvider();
  const gateway = offline(echo, { sessionProvider });
  const hasty = gateway.call(owned, {}, { timeoutMs: 5 });
  const cancelled = rejection(gateway.call(owned, {}, { signal: AbortSignal.timeout(5) }));
  const patient = gateway.call(owned, {});
  await assert.rejects(hasty, { name: "RefusedError", message: /timed out/ });
  await cancelled;
  answers[0]?.("s");
  assert.equal(await patient, "000001:s");
  assert.equal(answers.length, 1);
});

test("a logon that hangs is asked for again, and only the newest answer is kept", async () => {
  const { answers, sessionProvider } = manualProvider();
  const gateway = offline(echo, { sessionProvider, timeoutMs: 5 });
  for (const _ of [1, 2, 3]) {
    await assert.rejects(gateway.call(owned, {}), /timed out/);
    await setTimeout(10);
  }
  const sessionAfter = async (logon: number): Promise<string> => {
    answers[logon]?.(`s${logon}`);
    await nextTurn();
    return gateway.call(owned, {}, { timeoutMs: 60_000 });
  };
  assert.equal(await sessionAfter(0), "000001:s0");
  assert.equal(await sessionAfter(2), "000001:s2");
  assert.equal(await sessionAfter(1), "000001:s2");
});

test("a provider that needs its own session is refused, but what it starts may call later", async () => {
  let later: Promise<unknown> | undefined;
  const gateway: rop.Gateway = offline(echo, {
    async sessionProvider() {
      await nextTurn();
      await assert.rejects(gateway.call(owned, {}), /needs its own session/);
      later ??= nextTurn().then(() => gateway.call(owned, {}));
      return "s";
    },
  });
  assert.equal(await gateway.call(owned, {}), "000001:s");
  assert.equal(await later, "000001:s");
});

test("a provider's error shows no secret and no old session, and keeps a harmless cause", async () => {
  const harmless = Object.assign(new Error("down"), { request: "old-session" });
  const quoting = new Error("failed", { cause: new Error(`old-session ${credentials.appSecret}`) });
  for (const cause of [harmless, quoting]) {
    const sessions = ["old-session"];
    const gateway = offline(echo, {
      sessionProvider: () => sessions.pop() ?? Promise.reject(cause),
    });
    const error = await rejection(gateway.call(owned, {}));
    assert.ok(error instanceof rop.RefusedError);
    assert.doesNotMatch(inspect(error, { depth: null }), /old-session|the-app-secret/);
    assert.doesNotMatch(String(error.cause), /old-session|the-app-secret/);
    assert.equal(error.cause === cause, cause === harmless);
  }
});
