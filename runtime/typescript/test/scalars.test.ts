import assert from "node:assert/strict";
import { test } from "node:test";
import { compareDecimals, parseInteger, plainDecimal, plainDouble } from "../src/numbers.js";
import { formatTime, parseTime, parseXsDateTime, unixMillis, wallTime } from "../src/time.js";
import { seeded } from "./support.js";

test("a decimal keeps its digits and loses its exponent", () => {
  const given = ["1E+3", ".50", "+007.10", "-0.00", "1.50e1", "-12e-4", "0e2"];
  const wanted = ["1000", "0.50", "7.10", "0.00", "15.0", "-0.0012", "0"];
  assert.deepEqual(given.map(plainDecimal), wanted);
  for (const text of ["", ".", "e1", "1e1001", "NaN", "0x10", " 1", "١"]) {
    assert.equal(plainDecimal(text), undefined, text);
  }
});

test("any finite double round-trips with no exponent", () => {
  const random = seeded(1);
  for (let i = 0; i < 2000; i++) {
    const value = Buffer.from(Array.from({ length: 8 }, () => random(256))).readDoubleBE();
    const text = plainDouble(value);
    assert.equal(text && Number(text), Number.isFinite(value) ? value : undefined);
    assert.doesNotMatch(text ?? "", /e|\.\d*0$/);
  }
});

test("an integer is exact or nothing", () => {
  assert.equal(parseInteger("-9223372036854775808", 64), -(2n ** 63n));
  assert.equal(parseInteger("1.2E1", 32), 12n);
  assert.equal(parseInteger("9223372036854775808", 64), undefined);
  assert.equal(parseInteger("2147483648", 32), undefined);
  assert.equal(parseInteger("1.0000000000000000001", 64), undefined);
});

test("decimals compare beyond a double's precision", () => {
  assert.equal(compareDecimals("9007199254740993", "9007199254740992"), 1);
  assert.equal(compareDecimals("-0.10000000000000000001", "-0.1"), -1);
  assert.equal(compareDecimals("-0", "0.00"), 0);
});

test("times round-trip in the years 1 to 9999", () => {
  const random = seeded(2);
  const pattern = "yyyy年MMdd 'o''clock' HH:mm:ss.SSS";
  for (let i = 0; i < 2000; i++) {
    const millis = Date.parse("0001-01-02") + random(3_650_000) * 86_400_000 + random(86_400_000);
    const offset = (random(86_400) - 43_200) * 1000;
    const read = parseTime(formatTime(wallTime(millis, offset) ?? [], pattern), pattern);
    assert.equal(unixMillis(read?.wall ?? [], offset), millis);
  }
});

test("a day that doesn't exist is not carried over", () => {
  assert.equal(parseTime("2026-02-30", "yyyy-MM-dd"), undefined);
  assert.equal(parseXsDateTime("2026-01-02T25:00:00Z"), undefined);
});
