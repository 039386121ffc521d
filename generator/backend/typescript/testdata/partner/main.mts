import assert from "node:assert/strict";
import {
  Client,
  type Credentials,
  InputModel,
  type Logger,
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

console.log("checked");
