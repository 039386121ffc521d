import { deepEqual, equal } from "node:assert/strict";
import {
  type CallOptions,
  Client,
  type ClientOptions,
  type Format,
  type RawCall,
  type RawReply,
} from "sdk";

export async function clientOptions(): Promise<void> {
  let requests = 0;
  const format: Format = "xml";
  const options: ClientOptions = {
    url: process.env.ROP_URL,
    appKey: "000002",
    appSecret: "abcdef",
    session: "BBBB",
    locale: "en",
    format,
    timeoutMs: 60_000,
    retries: 0,
    maxReplyBytes: 1000,
    checks: true,
    fetch: (url: string, init: RequestInit) => {
      requests++;
      return fetch(url, init);
    },
  };
  deepEqual(await new Client(options).user.get({ userId: "1002", traceId: undefined }), {
    userId: "1002",
    sex: 7,
  });
  equal(requests, 1);
}

export async function callOptions(client: Client): Promise<void> {
  const replies: RawReply[] = [];
  const options: CallOptions = {
    session: "BBBB",
    locale: "en",
    timeoutMs: 60_000,
    extraParams: { channel: "web" },
    signal: new AbortController().signal,
    onReply: (reply) => replies.push(reply),
  };
  equal(await client.stock.total({}, options), 3n);
  deepEqual(
    replies.map(({ status, headers, body }) => [
      status,
      headers.get("x-trace"),
      new TextDecoder().decode(body),
    ]),
    [[200, "abc", "3"]],
  );
}

export async function rawCalls(client: Client): Promise<void> {
  const calls: RawCall[] = [
    { method: "shop.ping", version: "2.0", params: { id: 7, note: "hello" }, unsigned: ["note"] },
    { method: "shop.ping", verb: "GET" },
    { method: "shop.ping", verb: "POST", unsigned: true },
  ];
  for (const call of calls) {
    deepEqual(await client.call(call), { pong: "yes" });
  }
}
