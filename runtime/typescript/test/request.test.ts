import assert from "node:assert/strict";
import { test } from "node:test";
import * as rop from "../src/index.js";
import { businessParams } from "../src/params.js";
import type { Schema } from "../src/schema.js";
import { Secrets } from "../src/secrets.js";
import { ropProfile } from "./profiles.js";
import { method, offline } from "./support.js";

function encode(schema: Schema, value: unknown, format: rop.Format = "json") {
  const rules = { profile: ropProfile, checks: true, secrets: new Secrets() };
  const { request } = method({ a: { schema } });
  return businessParams(request, { a: value }, format, rules).params.map((pair) => pair.join("="));
}

const node: rop.ObjectSchema = rop.object(() => ({
  userName: { wire: "user_name", schema: rop.string, attribute: true },
  next: { schema: node },
}));

test("an int64 may be a bigint or a safe number", () => {
  assert.deepEqual(encode(rop.list(rop.int64), [2n ** 63n - 1n, 2 ** 53 - 1, -0]), [
    "a=9223372036854775807,9007199254740991,0",
  ]);
  assert.throws(() => encode(rop.int64, 2 ** 53), /pass a bigint/);
});

test("a value may be in its JSON form", () => {
  assert.deepEqual(encode(rop.int64, "9007199254740993"), ["a=9007199254740993"]);
  assert.deepEqual(encode(rop.decimal, 19.9), ["a=19.9"]);
  assert.deepEqual(encode(rop.bytes, "AA=="), ["a=AA=="]);
  assert.deepEqual(encode(rop.dateTime, "2026-01-02T03:04:05Z"), ["a=2026-01-02 11:04:05"]);
  assert.deepEqual(encode(node, { next: { user_name: "x" } }), ['a={"next":{"user_name":"x"}}']);
});

test("a value of the wrong type from plain JavaScript is refused", () => {
  const wrong: [Schema, unknown][] = [
    [rop.string, 1],
    [rop.boolean, "true"],
    [rop.int32, 1.5],
    [rop.int64, "0x1"],
    [rop.double, "1"],
    [rop.decimal, 0.1 + 0.2],
    [rop.dateTime, "2026-01-02"],
    [rop.dateTime, new Date(Number.NaN)],
    [rop.date, new Date(0)],
    [rop.bytes, "not base64!"],
    [rop.list(rop.string), "a"],
    [rop.list(rop.string), new Array(1)],
    [rop.map(rop.string), new Map([["a", "b"]])],
    [rop.generic, { at: new Date(0) }],
    [rop.generic, () => 1],
    [node, []],
  ];
  for (const [schema, value] of wrong) {
    assert.throws(() => encode(schema, value), { name: "RefusedError", message: /^a\S* must/ });
  }
});

test("an unknown property is refused at any depth, with advice", () => {
  assert.throws(() => encode(node, { next: { username: "x" } }), {
    message: 'a.next has the unknown property "username"; did you mean userName?',
  });
});

test("an unknown option is refused", async () => {
  const options: object = { sessionId: "x" };
  assert.throws(() => offline(() => assert.fail(), options), /unknown property "sessionId"/);
  await assert.rejects(offline(() => assert.fail()).call(method(), {}, options), rop.RefusedError);
});

test("a value that holds itself is refused", () => {
  const loop: Record<string, unknown> = {};
  loop.next = loop;
  assert.throws(() => encode(node, loop), /holds itself/);
  assert.throws(() => encode(rop.generic, loop), /holds itself/);
});

test("keys that objects inherit or reorder survive, sorted", () => {
  const value = JSON.parse('{"toString":1,"__proto__":2,"9":3,"10":4}');
  assert.deepEqual(encode(rop.generic, value), ['a={"10":4,"9":3,"__proto__":2,"toString":1}']);
  assert.deepEqual(encode(rop.map(rop.int32), value), [
    "a[10]=4",
    "a[9]=3",
    "a[__proto__]=2",
    "a[toString]=1",
  ]);
});

test("an object follows the format, and is flattened inside a list", () => {
  const value = { userName: '"<\n', next: {} };
  assert.deepEqual(encode(node, value), ['a={"user_name":"\\"<\\n","next":{}}']);
  assert.deepEqual(encode(node, value, "xml"), ['a=<a user_name="&quot;&lt;&#10;"><next/></a>']);
  assert.deepEqual(encode(rop.list(node), [value]), ['a[0].user_name="<\n']);
});

test("a blank value that is left out takes no entry or required parameter with it", () => {
  const rules = {
    profile: { ...ropProfile, omitBlank: true },
    checks: true,
    secrets: new Secrets(),
  };
  const { request } = method({ a: { schema: rop.map(rop.string), required: true } });
  assert.throws(() => businessParams(request, { a: { b: " " } }, "json", rules), /a\[b\] is empty/);
  assert.throws(() => businessParams(request, { a: {} }, "json", rules), /a is required/);
});

test("a raw call sends any name", async () => {
  const gateway = offline(async (_, { body }) => {
    const form = new URLSearchParams(await new Response(body).text());
    return Response.json([form.get("__proto__"), form.get("constructor"), form.get("then")]);
  });
  const params = JSON.parse('{"__proto__":"a","constructor":[1],"then":true}');
  assert.deepEqual(await gateway.callRaw({ method: "a.b", params }), ["a", "[1]", "true"]);
});
