import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import * as rop from "../src/index.js";
import { credentials, method, offline, scratchFolder, serve } from "./support.js";

const upload = method({ photo: { schema: rop.file } });

test("a stream is an upload, which a retry sends again", async (t) => {
  const { gateway, arrivals } = await serve(t, (response, number) =>
    response.end(number === 1 ? '<error code="7"/>' : "{}"),
  );
  const path = join(await scratchFolder(t), "photo.png");
  await writeFile(path, "abc");
  const photo = createReadStream(path);
  await gateway.call(upload, { photo });
  await gateway.call(upload, { photo: { content: new Blob(["abc"]).stream(), type: "png" } });
  const sent = arrivals.map(({ body }) => new URLSearchParams(String(body)).get("photo"));
  assert.deepEqual(sent, ["png@YWJj", "png@YWJj", "png@YWJj"]);
  await assert.rejects(gateway.call(upload, { photo }), /has already been read/);
});

test("a stream that fails, has text or stalls sends nothing", async (t) => {
  const credentialsProvider = () => setTimeout(50, credentials);
  const unsent = offline(() => assert.fail("it was sent"));
  const gateway = new rop.Gateway(unsent, { credentialsProvider });
  const missing = join(await scratchFolder(t), "missing.png");
  await assert.rejects(gateway.call(upload, { photo: createReadStream(missing) }), /ENOENT/);
  await assert.rejects(gateway.call(upload, { photo: Readable.from(["a"]) }), /stream of bytes/);
  const controller = new AbortController();
  const stalled = unsent.call(upload, { photo: new PassThrough() }, { signal: controller.signal });
  controller.abort();
  await assert.rejects(stalled, { name: "AbortError" });
});

test("observers add up, and a logger gets one line for each attempt", async () => {
  const told: string[] = [];
  const tell = (who: string) => (line: unknown) =>
    told.push(typeof line === "string" ? `${who} ${line.replace(/\d+ ms/, "N ms")}` : who);
  const replies = ["{}", '<error code="7"><message>too\nbusy</message></error>'];
  const gateway = offline(async () => new Response(replies.pop()), { onAttempt: tell("client") });
  const logger = { info: tell("info"), warn: tell("warn") };
  const copy = new rop.Gateway(gateway, { logger, onAttempt: tell("copy"), retries: 1 });
  await copy.call(method(), {}, { onAttempt: tell("call") });
  assert.deepEqual(told, [
    ...["client", "copy", "call"],
    "warn a.b 1.0, attempt 1: HTTP 200 in N ms, will retry: GatewayError: gateway error 7: too busy",
    ...["client", "copy", "call"],
    "info a.b 1.0, attempt 2: HTTP 200 in N ms",
  ]);
});

test("each loop over pages starts afresh, from a request in its JSON form", async () => {
  const gateway = offline(async (url) => new Response(url.includes("page_no=2") ? "[7]" : "[]"));
  const { request } = method({ pageNo: { wire: "page_no", schema: rop.int64 } });
  const paged = { ...method(), verb: "GET", request, result: rop.list(rop.int32) } as const;
  const paging = { by: "page", param: ["pageNo"], items: [] } as const;
  const items = gateway.all(paged, paging, Object.freeze({ page_no: "2" }));
  for (const _ of [1, 2]) {
    assert.deepEqual(await Readable.from(items).toArray(), [7]);
  }
});
