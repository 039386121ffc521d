import assert from "node:assert/strict";
import { getEventListeners, once } from "node:events";
import { test } from "node:test";
import { inspect } from "node:util";
import * as rop from "../src/index.js";
import { credentials, method, offline, rejection, serve } from "./support.js";

test("a write that may have run is sent once, and a safe call again", async (t) => {
  const { gateway, arrivals } = await serve(t, (response) => response.destroy(), { retries: 1 });
  await assert.rejects(gateway.call(method(), {}), { name: "TransportError", mayHaveRun: true });
  assert.equal(arrivals.length, 1);
  await assert.rejects(gateway.call({ ...method(), idempotent: true }, {}), rop.TransportError);
  assert.equal(arrivals.length, 3);
});

test("a write is tried again when no connection was made", async (t) => {
  const retried: boolean[] = [];
  const onAttempt = (attempt: rop.Attempt) => retried.push(attempt.willRetry);
  const { gateway, server } = await serve(t, assert.ifError, { retries: 1, onAttempt });
  await once(server.close(), "close");
  await assert.rejects(gateway.call(method(), {}), { code: "ECONNREFUSED", mayHaveRun: false });
  assert.deepEqual(retried, [true, false]);
});

test("the time-out and the signal hold for a fetch that ignores them", async () => {
  const gateway = offline(() => new Promise(() => {}));
  await assert.rejects(gateway.call(method(), {}, { timeoutMs: 5 }), { code: "ETIMEDOUT" });
  const controller = new AbortController();
  const { signal } = controller;
  setImmediate(() => controller.abort("enough"));
  assert.equal(await rejection(gateway.call(method(), {}, { signal })), "enough");
  assert.deepEqual(getEventListeners(signal, "abort"), []);
});

test("many calls share a signal through one listener", async () => {
  const gateway = offline(() => new Promise(() => {}));
  const controller = new AbortController();
  const { signal } = controller;
  const calls = Array.from({ length: 20 }, () => rejection(gateway.call(method(), {}, { signal })));
  await new Promise(setImmediate);
  assert.equal(getEventListeners(signal, "abort").length, 1);
  controller.abort("enough");
  assert.deepEqual(await Promise.all(calls), Array(20).fill("enough"));
});

test("cancelling between attempts ends the call", async () => {
  const controller = new AbortController();
  let attempts = 0;
  const onAttempt = () => setImmediate(() => controller.abort(++attempts));
  const overloaded = async () => new Response('<error code="7"/>');
  const gateway = offline(overloaded, { retries: 5, onAttempt });
  assert.equal(await rejection(gateway.call(method(), {}, { signal: controller.signal })), 1);
});

test("no printed form holds a secret, whoever repeats it", async () => {
  const [session, password] = ["the session/1", 'pass"word&'];
  const secrets = `${session} ${password} ${credentials.appSecret}`;
  const logOn = method({ password: { schema: rop.refine(rop.string, { secret: true }) } });
  const repeaters: rop.ClientOptions["fetch"][] = [
    (url) => Promise.reject(new Error("failed", { cause: new Error(`${url} ${secrets}`) })),
    async (url) => new Response(url, { status: 502 }),
    async () => new Response(`${"x".repeat(192)}${session}`),
    async () => Response.json({ code: "21", message: secrets, solution: secrets }),
  ];
  for (const fetch of repeaters) {
    const gateway = offline(fetch, { session });
    const error = await rejection(gateway.call({ ...logOn, verb: "GET" }, { password }));
    assert.ok(error instanceof rop.RopError);
    const printed = inspect([gateway, error], { depth: null }) + JSON.stringify([gateway, error]);
    assert.doesNotMatch(printed, /the.{1,3}sess|word(&|%26)|the-app-secret/);
  }
});

test("a value that can't be its type is named", async () => {
  const line = rop.object(() => ({ qty: { schema: rop.int32 } }));
  const result = rop.object(() => ({ lines: { schema: rop.list(line) } }));
  for (const body of ['{"lines":[{},{"qty":1.5}]}', '<r><lines/><lines qty="1.5"/></r>']) {
    const gateway = offline(async () => new Response(body));
    await assert.rejects(gateway.call({ ...method(), result }, {}), /: lines\[1\]\.qty is not/);
  }
});

test("an observer that throws doesn't fail the call", async (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const gateway = offline(async () => Response.json(1), { onAttempt: () => assert.fail() });
  assert.equal(await gateway.call(method(), {}), 1);
  await new Promise(setImmediate);
  assert.equal(warn.mock.callCount(), 1);
});

test("a secret in a browser gets a warning", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  Reflect.set(globalThis, "document", {});
  t.after(() => Reflect.deleteProperty(globalThis, "document"));
  offline(() => assert.fail());
  assert.match(String(warn.mock.calls[0]?.arguments[0]), /browser/);
});
