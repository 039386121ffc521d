import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import express from "express";
import { Client, downloadOf, type Order, resultFromJson } from "sdk";
import { client, proxied, tenant } from "./readme-production.mjs";
import { spans, tunnels } from "./surroundings.mjs";

// The README's paging has fetched the mock's three pages.
assert.deepEqual(spans, ["order.search", "order.search", "order.search"]);
assert.ok((await tenant.user.get({ userId: "1" })).userId);

assert.deepEqual(tunnels, []);
assert.ok(await proxied.user.add({ userName: "tomson", salary: "2000" }, { session: "s" }));
assert.deepEqual(tunnels, [new URL(process.env.ROP_URL ?? "").host]);

const shop = new Client({ session: "s" });
const app = express();
app.get("/orders", async (_, response) => {
  response.json(await shop.order.search({ since: "2026-01-02T03:04:05Z" }));
});
app.post("/orders", express.json(), async (request, response) => {
  response.json(await shop.order.place(request.body));
});
app.put("/photo", async (request, response) => {
  const photo = { content: request, type: "png" };
  response.json(await shop.user.uploadPhoto({ userId: "1", photo }));
});
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");

async function ask(method: string, path: string, body: string | null = null): Promise<string> {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  const reply = await fetch(url, { method, body, headers: { "content-type": "application/json" } });
  assert.equal(reply.status, 200);
  return reply.text();
}

const page = await ask("GET", "/orders");
assert.match(page, /"orderId":"\d+".*"zip":/);
assert.deepEqual(resultFromJson("order", "search", page), await shop.order.search());
const placing = '{"lines":[{"sku":"a","quantity":1}],"shipTo":{"zip":"1","city":"c"}}';
const placed: Order = resultFromJson("order", "searchAll", await ask("POST", "/orders", placing));
assert.equal(typeof placed.orderId, "bigint");
assert.match(await ask("PUT", "/photo", "a picture"), /"thumbnail":"[\w+/=]+"/);
// @ts-expect-error: there is no such method.
assert.throws(() => resultFromJson("order", "find", "{}"), /order.find is not a method/);
// @ts-expect-error: only some types have a string for their JSON form.
await assert.rejects(shop.order.search({ pageNo: "1" }), /pageNo must be an integer/);

const fake: Client = {
  order: {
    place: async () => placed,
    search: async () => ({}),
    async *searchAll() {
      yield placed;
    },
  },
  report: { export: async () => downloadOf("a,b"), health: async () => ({ up: true }) },
  user: client.user,
  call: async () => null,
  withOptions: () => fake,
};
const report = await fake.report.export({ day: "2026-01-02" });
assert.equal(Buffer.from(await report.bytes()).toString(), "a,b");

const folder = mkdtempSync(join(tmpdir(), "bundle-"));
try {
  const outfile = join(folder, "bundle.mjs");
  const entryPoints = [fileURLToPath(new URL("bundled.mjs", import.meta.url))];
  buildSync({ entryPoints, outfile, bundle: true, minify: true, format: "esm", platform: "node" });
  assert.equal(execFileSync(process.execPath, [outfile]).toString(), "string true\n");
} finally {
  rmSync(folder, { recursive: true });
}

execFileSync(process.execPath, [fileURLToPath(new URL("readme-test.mjs", import.meta.url))]);

console.log("checked");
process.exit();
