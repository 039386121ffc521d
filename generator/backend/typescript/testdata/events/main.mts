import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import {
  Client,
  type JsonValue,
  type Logger,
  RefusedError,
  type UnknownEvent,
  type WebhookError,
  WebhookError2,
  type WebhookEvent,
  Webhooks,
} from "sdk";

// A method's type keeps its name, and one that only events use displaces none of the runtime's.
assert.ok({ reason: "r" } satisfies WebhookError);
assert.ok(console satisfies Logger);

function summary(event: WebhookEvent): unknown {
  switch (event.type) {
    case "paid":
      // @ts-expect-error: only another event has a line.
      assert.equal(event.data.line, undefined);
      return event.data.orderId satisfies bigint | undefined;
    case "a.type.that.is.long.enough.for.its.declaration.to.be.broken.over.lines":
      return event.data.line satisfies string | undefined;
    case "free":
      return event.data satisfies JsonValue;
    // @ts-expect-error: the type is misspelt.
    case "payed":
      return assert.fail();
    default:
      return (event satisfies UnknownEvent).type satisfies string;
  }
}

const body = '[{"tag":"paid","data":{"order_id":7}},{"tag":"free","data":[1]},{"tag":"new"}]';
const signature = createHash("md5").update(`key${body}secret`).digest("hex");
const url = "http://127.0.0.1/notifications";
const request = new Request(url, { method: "POST", headers: { "Event-Sign": signature }, body });
const { headers } = request;
const webhooks = new Webhooks({ appKey: "key", secret: "secret" });

for (const raw of [body, await request.arrayBuffer()]) {
  const events = await webhooks.parse({ url, headers, body: raw });
  assert.deepEqual(events.map(summary), [7n, [1], "new"]);
  assert.equal(JSON.stringify(events[0]?.data), '{"order_id":"7"}');
}
await assert.rejects(webhooks.parse({ url, headers, body: JSON.parse(body) }), /keep the raw body/);
await assert.rejects(webhooks.parse({ url, headers, body: `${body} ` }), WebhookError2);

// @ts-expect-error: a misspelt limit must not pass for none.
assert.throws(() => new Webhooks({ appKey: "key", secret: "secret", maxAge: 1 }), RefusedError);
assert.throws(() => new Client({ url, appKey: "key", platformKey: "k" }), /signs no replies/);

console.log("checked");
