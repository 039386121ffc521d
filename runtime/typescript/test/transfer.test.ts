import assert from "node:assert/strict";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import * as rop from "../src/index.js";
import { multipartProfile } from "./profiles.js";
import { method, offline, scratchFolder, seeded, serve } from "./support.js";

const put = method({ photo: { schema: rop.file } });
const random = seeded(4);
const content = Buffer.alloc(
  1_200_001,
  Buffer.from(Array.from({ length: 997 }, () => random(256))),
);

test("a large upload is sent whole on each attempt, with its length", async (t) => {
  const path = join(await scratchFolder(t), "photo.png");
  await writeFile(path, content);
  const { gateway, arrivals } = await serve(t, (response, number) => {
    response.end(number === 1 ? '<error code="7"/>' : "1");
  });
  for (const photo of [{ path }, { content, type: "png" }, new File([content], "a.png")]) {
    await gateway.call(put, { photo });
  }
  assert.equal(arrivals.length, 4);
  for (const { request, body } of arrivals) {
    assert.equal(request.headers["content-length"], String(body.length));
    const sent = new URLSearchParams(body.toString()).get("photo");
    assert.ok(sent === `png@${content.toString("base64")}`);
  }
});

test("a multipart upload keeps its name and bytes", async (t) => {
  const path = join(await scratchFolder(t), "照片.png");
  await writeFile(path, content);
  const { gateway, arrivals } = await serve(
    t,
    (response) => response.end("1"),
    {},
    multipartProfile,
  );
  await gateway.call(put, { photo: { path } });
  const headers = { "content-type": arrivals[0]?.request.headers["content-type"] ?? "" };
  const photo = (await new Response(arrivals[0]?.body, { headers }).formData()).get("photo");
  assert.ok(photo instanceof File);
  assert.equal(photo.name, "照片.png");
  assert.ok(content.equals(Buffer.from(await photo.arrayBuffer())));
});

test("a large upload follows no redirect", async (t) => {
  const { gateway, arrivals } = await serve(t, (response) => {
    response.writeHead(302, { location: "/elsewhere" }).end();
  });
  const photo = { content, type: "png" };
  await assert.rejects(gateway.call(put, { photo }), { name: "UnreadableReplyError", status: 0 });
  assert.equal(arrivals.length, 1);
});

test("an upload that can't be read or carried is refused", async (t) => {
  const folder = await scratchFolder(t);
  const gateway = offline(() => assert.fail());
  const missing = { path: join(folder, "missing.png") };
  for (const photo of [missing, { path: folder, type: "png" }, { content }, content, "a.png", {}]) {
    await assert.rejects(gateway.call(put, { photo }), { name: "RefusedError", message: /^photo/ });
  }
});

test("a download that is cut off leaves the old file alone", async (t) => {
  const folder = await scratchFolder(t);
  const path = join(folder, "report.bin");
  const { gateway } = await serve(t, (response, number) => {
    response.setHeader("content-type", "application/octet-stream");
    response.write(content, () => (number === 1 ? response.end() : response.destroy()));
  });
  await (await gateway.download(method(), {})).saveTo(path);
  await assert.rejects((await gateway.download(method(), {})).saveTo(path), rop.TransportError);
  assert.ok(content.equals(await readFile(path)));
  assert.deepEqual(await readdir(folder), ["report.bin"]);
});

test("a slow reader doesn't time a download out, and can't read it twice", async () => {
  const headers = { "content-type": "image/png" };
  const gateway = offline(async () => new Response("abc", { headers }), { timeoutMs: 5 });
  const download = await gateway.download(method(), {});
  await sleep(20);
  assert.equal(String(await download.bytes()), "abc");
  await assert.rejects(download.bytes(), /already been read/);
});

test("a download asks for no compression, whose early end fetch would miss", async (t) => {
  const { gateway, arrivals } = await serve(t, (response) => response.end("abc"));
  await (await gateway.download(method(), {})).bytes();
  assert.equal(arrivals[0]?.request.headers["accept-encoding"], "identity");
  assert.match(arrivals[0]?.request.headers["content-type"] ?? "", /charset=UTF-8/);
});
