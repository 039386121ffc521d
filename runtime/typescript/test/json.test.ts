import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { fromJson } from "../src/from-json.js";
import * as rop from "../src/index.js";
import { byPropertyNames } from "../src/names.js";
import type { Schema } from "../src/schema.js";
import { ropProfile } from "./profiles.js";
import { method, offline } from "./support.js";

const thing: rop.ObjectSchema = rop.object(() => ({
  thingId: { wire: "thing_id", schema: rop.int64 },
  photo: { schema: rop.bytes },
  at: { schema: rop.dateTime },
  price: { schema: rop.decimal },
  ids: { schema: rop.list(rop.int64) },
  counts: { schema: rop.map(rop.int64) },
  parts: { schema: rop.list(thing) },
  free: { schema: rop.generic },
}));

function call(result: Schema, body: string): Promise<Record<string, unknown>> {
  return offline(async () => new Response(body)).call({ ...method(), result }, {});
}

function read(text: string, schema: Schema = thing): unknown {
  return fromJson(schema, rop.parseJson(text), "result", ropProfile);
}

test("a result and each of its parts go to JSON, and stay plain data", async () => {
  const text =
    '{"thing_id":"9007199254740993","photo":"AQI=","at":"2026-01-02T03:04:05.000Z","price":"19.90",' +
    '"ids":["1"],"counts":{"a":"2"},"parts":[{"thing_id":"3","counts":{"toJSON":"4"}}]}';
  const plain = {
    thingId: 9007199254740993n,
    photo: new Uint8Array([1, 2]),
    at: new Date("2026-01-02T03:04:05Z"),
    price: "19.90",
    ids: [1n],
    counts: { a: 2n },
    parts: [{ thingId: 3n, counts: { toJSON: 4n } }],
  };
  const result = await call(thing, text);
  assert.equal(JSON.stringify(result), text);
  assert.equal(
    JSON.stringify(Object.values(result).slice(1)),
    JSON.stringify(Object.values(JSON.parse(text)).slice(1)),
  );
  assert.deepEqual(result, plain);
  assert.deepEqual(structuredClone(result), plain);
  assert.equal(inspect(result), inspect(plain));
  assert.deepEqual(read(text), plain);
  assert.throws(() => JSON.stringify({ ...result }), TypeError);
  assert.deepEqual(read(rop.toJson({ ...result })), plain);
  assert.deepEqual(read(rop.toJson(structuredClone(result))), plain);
  assert.match(JSON.stringify(Object.assign(result, { mine: 5n })), /"mine":"5"/);
});

test("bare results go to JSON", async () => {
  assert.equal(JSON.stringify(await call(rop.list(rop.int64), "[1]")), '["1"]');
  assert.equal(JSON.stringify(await call(rop.map(thing), "<map/>")), "{}");
  assert.equal(JSON.stringify(await call(rop.map(rop.int64), '{"a":1}')), '{"a":"1"}');
  assert.equal(rop.toJson(await call(rop.int64, "7")), '"7"');
  assert.equal(read('"7"', rop.int64), 7n);
});

test("free-form numbers keep their digits", async () => {
  const text = '{"free":[19.90,9007199254740993,-0,"19.90"]}';
  const result = await call(thing, text);
  assert.equal(rop.toJson(result), text);
  assert.equal(JSON.stringify(result), '{"free":["19.90","9007199254740993","-0","19.90"]}');
});

test("reading takes numbers for int64 and decimals, and names the field that it can't take", () => {
  const numbers = '{"thing_id":9007199254740993,"price":19.90,"ids":[9007199254740992],"at":null}';
  assert.deepEqual(read(numbers), { thingId: 2n ** 53n + 1n, price: "19.90", ids: [2n ** 53n] });
  for (const [text, message] of [
    ['{"parts":[{"thing_id":"1.5"}]}', /^result.parts\[0\].thing_id must be an integer/],
    ['{"thing_id":"9223372036854775808"}', /must fit 64 bits/],
    ['{"at":"2026-01-02T03:04:05"}', /^result.at must/],
    ['{"at":"2026-02-30T03:04:05.000Z"}', /^result.at must/],
    ['{"photo":"not base64!"}', /^result.photo must/],
    ['{"counts":1.0}', /^result.counts must/],
    ['{"thing":1}', /unknown property "thing"/],
    ['{"thing_id":1,"thingId":2}', /under two names/],
    ["{", /JSON/],
  ] as const) {
    assert.throws(() => read(text), { name: "RefusedError", message });
  }
});

test("one field's wire name may be another's name in code", () => {
  const schema = rop.object(() => ({
    a: { wire: "b", schema: rop.string },
    b: { wire: "c", schema: rop.string },
  }));
  assert.deepEqual(byPropertyNames(schema, { b: "1" }, ""), { b: "1" });
  assert.deepEqual(byPropertyNames(schema, { b: "1", c: "2" }, ""), { a: "1", b: "2" });
  assert.deepEqual(read('{"b":"1"}', schema), { a: "1" });
  assert.throws(() => byPropertyNames(schema, { a: "", b: "", c: "" }, ""), /could be two fields/);
});

test("where results have no toJSON, keys that fit both ways are read as property names", () => {
  const { addToJson: _, ...plainProfile } = ropProfile;
  const schema = rop.object(() => ({
    a: { wire: "b", schema: rop.string },
    b: { wire: "c", schema: rop.string },
  }));
  assert.deepEqual(fromJson(schema, { b: "1" }, "result", plainProfile), { b: "1" });
});
