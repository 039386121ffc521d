import assert from "node:assert/strict";
import {
  Client,
  type Credentials,
  InputModel,
  type Logger,
  type Nullable,
  OrJson,
  type PromiseModel,
  RefusedError,
} from "sdk";
import { isLoaded, refusedByRequire } from "./required.cjs";

assert.ok(refusedByRequire instanceof RefusedError);

let sent = new URLSearchParams();
const client = new Client({
  appKey: "key",
  appSecret: "secret",
  async fetch(_, { body }) {
    sent = new URLSearchParams(await new Response(body).text());
    return new Response('{"then":"t","constructor":1,"map":{"__proto__":"p","toString":"s"}}');
  },
});
assert.ok(!isLoaded("then"));

const result: PromiseModel = await client.then_.then_({
  id: 1,
  proto: "a",
  toString_: "b",
  input: InputModel.Proto,
  promise: { then: "c", input: "not in the spec" },
  grid: [[1, 2n]] as const,
});
assert.ok(isLoaded("then") && !isLoaded("gateway"));
assert.deepEqual(
  ["__proto__", "toString", "input", "grid[0]"].map((name) => sent.get(name)),
  ["a", "b", "__proto__", "1,2"],
);
assert.equal(result.then, "t");
assert.equal(result.constructor_ satisfies bigint | undefined, 1n);
assert.deepEqual(Object.entries(result.map ?? {}).flat(), ["__proto__", "p", "toString", "s"]);

// @ts-expect-error: id is required.
await assert.rejects(client.then_.then_({}), RefusedError);
// @ts-expect-error: so is then, in a request.
await assert.rejects(client.then_.then_({ id: 1, promise: {} }), RefusedError);
// @ts-expect-error: options come second, even when there are no parameters.
await assert.rejects(client.gateway.constructor_({ session: "s" }), RefusedError);

// The spec keeps the names that the runtime would like for itself.
const copy = client.withOptions_({
  fetch: async (url) => new Response(url.includes("from=0") ? '[{"toJSON":1}]' : "[]"),
});
const loggers: Logger[] = [];
for await (const logger of copy.withOptions.toJsonAll({ headers: "h" })) {
  loggers.push(logger);
}
assert.deepEqual(loggers, [{ toJson: 1n }]);
assert.equal(JSON.stringify(loggers), '[{"toJSON":"1"}]');
assert.ok({
  credentials: { pin: 1n } satisfies Credentials,
  orJson: OrJson.Either,
} satisfies Logger);

// A method takes null for a nullable field, and the field still reads as its own type.
const filter: Nullable.Input = { pageIndex: 1, owner: "a", ids: [1], since: new Date(0) };
assert.equal(filter.owner.length + filter.ids.length + filter.since.getTime(), 2);
const filters: unknown[] = [];
const notes = client.withOptions_({
  async fetch(_, { body }) {
    filters.push(new URLSearchParams(await new Response(body).text()).get("filter"));
    return new Response("[]");
  },
}).note;
await notes.list({ filter: { ...filter, ids: ["2"], since: "1970-01-01T00:00:00Z" } });
for await (const _ of notes.listAll({ filter: { owner: null, ids: null, since: null } })) {
  assert.fail();
}
assert.deepEqual(filters, [
  '{"pageIndex":1,"owner":"a","ids":[2],"since":0}',
  '{"pageIndex":1,"owner":null,"ids":null,"since":null}',
]);
// @ts-expect-error: only a nullable field takes null.
await assert.rejects(notes.list({ filter: { ...filter, pageIndex: null } }), RefusedError);

console.log("checked");
