import assert from "node:assert/strict";
import dns from "node:dns";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { type TestContext, test } from "node:test";
import * as rop from "../src/index.js";
import { ropProfile } from "./profiles.js";
import { credentials, method, offline, rejection, serve } from "./support.js";

const unsent = { name: "TransportError", mayHaveRun: false };

/** Listens on the first of the ports that is free, and returns it. */
async function listen(t: TestContext, greet: (socket: Socket) => void, ports = [0]) {
  for (const port of ports) {
    const server = createServer((socket) => greet(socket.on("error", () => {})));
    if (await once(server.listen(port, "127.0.0.1"), "listening").catch(() => false)) {
      t.after(() => server.close());
      return (server.address() as AddressInfo).port;
    }
  }
  return assert.fail("no port is free");
}

function write(url: string) {
  return new rop.Gateway(ropProfile, { ...credentials, url, retries: 0 }).call(method(), {});
}

for (const status of [401, 421]) {
  test(`a write answered with HTTP ${status} is sent once, and keeps the gateway's error`, async (t) => {
    const put = method({ photo: { schema: rop.file } });
    const uploads = [10, 2_000_000].map((size) => ({ content: new Uint8Array(size), type: "png" }));
    const { gateway, arrivals } = await serve(t, (response) => {
      response.writeHead(status, { "www-authenticate": "Basic" }).end('<error code="21"/>');
    });
    for (const photo of [undefined, ...uploads]) {
      await assert.rejects(gateway.call(put, { photo }), { code: "21", status });
    }
    assert.equal(arrivals.length, 3);
  });
}

test("a call to a port that fetch blocks can't have run", async (t) => {
  const port = await listen(t, (socket) => socket.destroy(), [10080, 6697, 6669, 6668, 6566]);
  await assert.rejects(write(`http://127.0.0.1:${port}/`), { ...unsent, message: /bad port/ });
});

test("a call whose TLS handshake fails can't have run", async (t) => {
  const handshakeFailure = Buffer.from("15030300020228", "hex");
  for (const answer of ["HTTP/1.1 400 Bad Request\r\n\r\n", handshakeFailure, ""]) {
    const port = await listen(t, (socket) => socket.once("data", () => socket.end(answer)));
    await assert.rejects(write(`https://127.0.0.1:${port}/`), unsent);
  }
});

test("a call whose host can't be looked up can't have run", async (t) => {
  const port = await listen(t, (socket) => socket.destroy());
  t.mock.method(dns, "lookup", (_host: string, _options: object, done: (error: Error) => void) => {
    setImmediate(done, Object.assign(new Error("no answer"), { code: "ESERVFAIL" }));
  });
  await assert.rejects(write(`http://localhost:${port}/`), { ...unsent, code: "ESERVFAIL" });
});

test("a reset after the request leaves it open whether the call ran", async (t) => {
  const port = await listen(t, (socket) => socket.once("data", () => socket.resetAndDestroy()));
  await assert.rejects(write(`http://127.0.0.1:${port}/`), { mayHaveRun: true });
});

test("a reply that a supplied fetch has read is no empty success", async () => {
  const spoilers = [
    (response: Response) => response.text(),
    (response: Response) => response.body?.pipeTo(new WritableStream()),
  ];
  for (const spoil of spoilers) {
    const gateway = offline(async () => {
      const response = new Response('<error code="9"/>');
      await spoil(response);
      return response;
    });
    await assert.rejects(gateway.download(method(), {}), rop.UnreadableReplyError);
  }
});

test("an async observer that fails doesn't end the process", async (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const gateway = offline(async () => Response.json(1), { onAttempt: async () => assert.fail() });
  assert.equal(await gateway.call(method(), {}), 1);
  await new Promise(setImmediate);
  assert.equal(warn.mock.callCount(), 1);
});

test("an unreadable reply is quoted only up to a password of the result", async () => {
  const result = rop.object(() => ({
    token: { schema: rop.refine(rop.string, { secret: true }) },
  }));
  for (const body of ['{"data":{"token":"hunter2"}}', '{"data":1,"token":"hunter2"']) {
    const gateway = offline(async () => new Response(body));
    const error = String(await rejection(gateway.call({ ...method(), result }, {})));
    assert.match(error, /data/);
    assert.doesNotMatch(error, /hunter2/);
  }
});

test("a null credential is empty, and calls up no other", async (t) => {
  const { env } = process;
  process.env = { ...env, ROP_APP_KEY: credentials.appKey, ROP_APP_SECRET: "another" };
  t.after(() => {
    process.env = env;
  });
  const missing = null as never;
  const unused = () => assert.fail();
  assert.throws(() => offline(unused, { appKey: missing, appSecret: missing }), rop.RefusedError);
  await assert.rejects(offline(unused, { appSecret: missing }).call(method(), {}), /no secret/);
  const gateway = offline(unused, { session: "another's" });
  const personal = { ...method(), needsSession: true };
  await assert.rejects(gateway.call(personal, {}, { session: missing }), /needs a session/);
});

test("Retry-After is read in each form of HTTP date", async (t) => {
  t.mock.method(Date, "now", () => Date.parse("2060-11-06T08:49:00Z"));
  for (const [header, retryAfterMs] of [
    ["Sat, 06 Nov 2060 08:49:37 GMT", 37_000],
    ["Saturday, 06-Nov-60 08:49:37 GMT", 37_000],
    ["Sat Nov  6 08:49:37 2060", 37_000],
    ["Sunday, 06-Nov-30 08:49:37 GMT", 0],
    ["tomorrow 5", undefined],
  ] as const) {
    const headers = { "retry-after": header };
    const gateway = offline(async () => new Response("", { status: 429, headers }));
    await assert.rejects(gateway.call(method(), {}), { retryAfterMs }, header);
  }
});
