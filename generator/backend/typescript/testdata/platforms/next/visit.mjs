import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";

const app = next({ dev: false });
await app.prepare();
const server = createServer(app.getRequestHandler());
await once(server.listen(0, "127.0.0.1"), "listening");
for (const path of process.argv.slice(2)) {
  const reply = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  assert.match(await reply.text(), /all were called/);
}
process.exit();
