// What the README's snippets leave to the reader.

import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, connect } from "node:net";

export const appKey = "tenant";
export const appSecret = "tenant's secret";
export const session = "tenant's session";

export async function logOn(appKey: string): Promise<string> {
  return `session of ${appKey}`;
}

export const spans: (string | undefined)[] = [];

export function traced<T>(name: string | undefined, work: () => T): T {
  spans.push(name);
  return work();
}

export const tunnels: (string | undefined)[] = [];

const gateway = new URL(process.env.ROP_URL ?? "");
const proxy = createServer().on("connect", (request, socket) => {
  tunnels.push(request.url);
  const upstream = connect(Number(gateway.port), gateway.hostname, () => {
    socket.write("HTTP/1.1 200 Connection Established\r\n\r\n");
    socket.pipe(upstream).pipe(socket);
  });
});
await once(proxy.listen(0, "127.0.0.1"), "listening");

export const proxyUrl = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
