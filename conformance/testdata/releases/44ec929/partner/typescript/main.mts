// A partner's program, written against the second release. It is never edited.
import { deepEqual, equal, match, ok, rejects } from "node:assert/strict";
import {
  Client,
  type Credentials,
  downloadOf,
  ErrorCode,
  GatewayError,
  JsonNumber,
  type Logger,
  methodOf,
  type Order,
  type OrderSaveRequest,
  OrderStatus,
  type OrJson,
  parseJson,
  RefusedError,
  type RopError,
  resultFromJson,
  TransportError,
  toJson,
  UnreadableReplyError,
} from "sdk";
import required from "./required.cjs";

const appSecret = "abcdef";
const client = new Client();

async function sessionsAndJson(): Promise<void> {
  let asked = 0;
  const renewing: Client = new Client({
    async sessionProvider() {
      if (++asked === 1) {
        return "OLD";
      }
      return (await client.user.logon({ userName: "tomson" })).accessToken ?? "";
    },
  });
  const order = await renewing.order.get({ orderId: "1" });
  equal(asked, 2);
  deepEqual(order, {
    orderId: 7091800003790954036n,
    status: OrderStatus.Paid,
    placedAt: new Date("1988-06-30T15:00:00Z"),
    totalPrice: "19.90",
    extraInfo: { ratio: 0.5 },
  });
  deepEqual(resultFromJson("order", "get", JSON.stringify(order)), order);
  deepEqual(resultFromJson("order", "searchAll", toJson(order)), order);

  await renewing.order.save({ order: JSON.parse(JSON.stringify(order)), notifyIds: [1, 2] });
  const request = parseJson<OrJson<OrderSaveRequest>>(toJson({ order, notifyIds: [1, 2] }));
  await renewing.order.save(request);
  equal(asked, 2);
  deepEqual(parseJson("[19.90]"), [new JsonNumber("19.90")]);
  equal(toJson([new JsonNumber("19.90"), 1n]), '[19.90,"1"]');
}

async function credentials(): Promise<void> {
  const tenant = { appKey: "000002", appSecret, session: "BBBB" };
  equal((await client.order.get({ orderId: 2 }, tenant)).status, "paid");
  equal((await client.withOptions(tenant).order.get({ orderId: 2n })).status, "paid");

  const keys: Credentials = { appKey: "000003", appSecret };
  await new Client({ credentialsProvider: () => keys }).shop.ping();
  await client.withOptions({ credentialsProvider: async () => keys }).shop.ping();
  await rejects(client.order.get({ orderId: 2 }, { ...tenant, appKey: "" }), RefusedError);
}

async function headersAndLogs(): Promise<void> {
  const seen: unknown[] = [];
  const lines: string[] = [];
  const logger: Logger = { info: (line) => lines.push(line), warn: (line) => lines.push(line) };
  const traced = new Client({
    appKey: "000003",
    appSecret,
    logger,
    headers: { "X-Client": "a" },
    fetch(url, init) {
      const headers = new Headers(init.headers);
      seen.push(methodOf(init), headers.get("x-client"), headers.get("x-call"));
      return fetch(url, init);
    },
  });
  await traced.shop.ping({}, { headers: { "X-Call": "b" }, onAttempt: (a) => seen.push(a.number) });
  deepEqual(seen, ["shop.ping", "a", "b", 1]);
  equal(lines.length, 1);
  match(lines.join(), /shop\.ping/);
}

async function idsOf(orders: AsyncIterable<Order>): Promise<unknown[]> {
  const ids: unknown[] = [];
  for await (const order of orders) {
    ids.push(order.orderId);
  }
  return ids;
}

async function paging(): Promise<void> {
  deepEqual(await idsOf(client.order.searchAll()), [1n, 2n, 3n]);
  deepEqual(await idsOf(client.order.searchAll({ pageNo: 1 }, { retries: 0 })), [1n, 2n, 3n]);
  deepEqual(await idsOf(client.order.scanAll()), [1n, 2n]);
  deepEqual(await idsOf(client.order.feedAll()), [1n, 2n]);
  deepEqual(await idsOf(client.order.feedAll({ cursor: "k" })), [2n]);
}

async function rateLimit(): Promise<void> {
  const error: unknown = await client.shop.ping({}, { retries: 0 }).catch((thrown) => thrown);
  ok(error instanceof GatewayError);
  deepEqual(
    [error.code, error.requestId, error.rateLimited, error.retryAfterMs, error.subErrors],
    ["70031", "r-1", true, undefined, [{ code: "70031", message: "Wait" }]],
  );
  equal(ErrorCode.InvalidSession, "10019");
  // Import and require give one copy of the package.
  ok(error instanceof required.GatewayError);
  equal(required.Client, Client);
}

async function fakes(): Promise<void> {
  const errors: RopError[] = [
    new GatewayError({ code: ErrorCode.InvalidSession }),
    new GatewayError({ code: "1", rateLimited: true, retryAfterMs: 5 }),
    new TransportError("down"),
    new UnreadableReplyError("a page", 429),
  ];
  deepEqual(
    errors.map(({ rateLimited, retryAfterMs }) => [rateLimited, retryAfterMs]),
    [
      [false, undefined],
      [true, 5],
      [false, undefined],
      [true, undefined],
    ],
  );
  const fake: Client = {
    order: client.order,
    shop: { ping: async () => {} },
    user: { logon: async () => ({ accessToken: "FAKE" }) },
    call: async () => null,
    withOptions: () => fake,
  };
  equal((await fake.withOptions({}).user.logon({ userName: "a" })).accessToken, "FAKE");
  const download = downloadOf("a,b", { status: 206 });
  deepEqual([download.status, Buffer.from(await download.bytes()).toString()], [206, "a,b"]);
}

await sessionsAndJson();
await credentials();
await headersAndLogs();
await paging();
await rateLimit();
await fakes();
