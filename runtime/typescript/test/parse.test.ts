import assert from "node:assert/strict";
import { test } from "node:test";
import { JsonNumber } from "../src/json-value.js";
import { Malformed } from "../src/malformed.js";
import { parseJson } from "../src/parse-json.js";
import { parseXml, toGeneric } from "../src/parse-xml.js";
import { seeded } from "./support.js";

test("JSON numbers keep their digits", () => {
  const exact = ["9007199254740993", "19.90", "1.0E-7", "-0"];
  assert.deepEqual(parseJson(`[0,-1,-2,0.25,"-1",${exact}]`), [
    ...[0, -1, -2, 0.25, "-1"],
    ...exact.map((text) => new JsonNumber(text)),
  ]);
});

test("JSON strings may hold raw control characters", () => {
  assert.deepEqual(parseJson('{"a\t":"b\n\\\\\0\\""}'), { "a\t": 'b\n\\\0"' });
  assert.throws(() => parseJson('"\\\n"'), Malformed);
});

test("half a surrogate pair becomes U+FFFD", () => {
  assert.equal(parseJson(String.raw`"\ud83d\ud83d\ude00\\ud83d"`), "\ufffd😀\\ud83d");
  assert.equal(parseXml("<a>&#55357;&#55357;&#56832;</a>").text, "\ufffd😀");
});

test("JSON is accepted and read exactly as JSON.parse would, but for its digits", () => {
  const random = seeded(3);
  const pieces = String.raw`[ ] [ ] { } "a": "__proto__": , , " \ \" 0 1 - . e + true null`.split(
    " ",
  );
  const outcome = (parse: (text: string) => unknown, text: string) => {
    try {
      return JSON.stringify(parse(text), function (key, value) {
        return this[key] instanceof JsonNumber ? Number(value) : value;
      });
    } catch (error) {
      assert.ok(error instanceof SyntaxError || error instanceof Malformed);
      return "refused";
    }
  };
  let accepted = 0;
  for (let i = 0; i < 10_000; i++) {
    const middle = Array.from({ length: 1 + random(5) }, () => pieces[random(pieces.length)]);
    const text = i % 2 ? `[${middle.join("")}]` : `{"__proto__":${middle.join("")}}`;
    const wanted = outcome(JSON.parse, text);
    assert.equal(outcome(parseJson, text), wanted, text);
    accepted += Number(wanted !== "refused");
  }
  assert.ok(accepted > 300);
});

test("names that objects inherit are data", () => {
  const json = '{"__proto__":{"then":"a"},"constructor":"b"}';
  const xml = '<r constructor="b"><__proto__ then="a"/></r>';
  assert.deepEqual(parseJson(json), JSON.parse(json));
  assert.deepEqual(toGeneric(parseXml(xml)), JSON.parse(json));
});

test("nesting stops at 200 levels", () => {
  const json = (depth: number) => parseJson("[".repeat(depth) + "]".repeat(depth));
  const xml = (depth: number) => parseXml("<a>".repeat(depth) + "</a>".repeat(depth));
  for (const parse of [json, xml]) {
    assert.ok(parse(200));
    assert.throws(() => parse(201), /200 levels/);
    assert.throws(() => parse(100_000), /200 levels/);
  }
});

test("a DTD is refused", () => {
  assert.throws(() => parseXml("<!DOCTYPE a><a/>"), /DTD/);
  assert.throws(() => parseXml('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), /DTD/);
});

test("a surrogate pair in references is mended, except in CDATA", () => {
  const pair = "&#55357;&#xDE00;";
  assert.equal(parseXml(`<a>&#65;${pair}${pair}<![CDATA[${pair}]]></a>`).text, `A😀😀${pair}`);
  assert.throws(() => parseXml("<a>&#0;</a>"), Malformed);
});
