// What a partner does with a value on the first release. It is never edited.
import { deepEqual, equal, match, notEqual } from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { type Attempt, Client, type User } from "sdk";

const client = new Client();
const full = await client.user.get({ userId: "1001" });
const simple = await client.user.get({ userId: "1002" });
const expected = {
  userId: "1002",
  idCard: "350201",
  loginCount: 4,
  homeAddress: { cityName: "厦门", zipCode: "361000" },
};

test("a result is cached as JSON, and read back by its property names", () => {
  const cached: User = JSON.parse(JSON.stringify(simple));
  equal(cached.userId, "1002");
  deepEqual(cached, expected);
});

test("a result, or a part of one, is embedded in other JSON", () => {
  const text = JSON.stringify({ tenant: "a", users: [simple], moved: full.oldAddresses });
  deepEqual(JSON.parse(text), { tenant: "a", users: [expected], moved: [{ cityName: "Fuzhou" }] });
  deepEqual(JSON.parse(JSON.stringify({ ...simple, tenant: "a" })), { ...expected, tenant: "a" });
});

test("a replacer hides a field by its property name", () => {
  const hidden = JSON.stringify(simple, (key, value) => (key === "idCard" ? undefined : value));
  equal(hidden.includes("350201"), false);
  equal(JSON.stringify(simple, ["userId"]), '{"userId":"1002"}');
});

test("a replacer sees bigints and bytes, so that a reviver can bring them back", () => {
  const text = JSON.stringify(full, (_, value) => {
    if (typeof value === "bigint") {
      return { bigint: String(value) };
    }
    return value instanceof Uint8Array ? { bytes: [...value] } : value;
  });
  const revived = JSON.parse(text, (key, value) => {
    if (value?.bigint) {
      return BigInt(value.bigint);
    }
    if (value?.bytes) {
      return new Uint8Array(value.bytes);
    }
    return key === "createdAt" ? new Date(value) : value;
  });
  deepEqual(revived, full);
});

test("a result is plain data, to compare, copy and print", () => {
  deepEqual(simple, expected);
  deepEqual(Reflect.ownKeys(simple), Object.keys(expected));
  equal(Object.getPrototypeOf(simple), Object.prototype);
  const copy = structuredClone(full);
  deepEqual(copy, full);
  notEqual(copy.homeAddress, full.homeAddress);
  equal(full.accountNo, 7091800003790954036n);
  deepEqual(full.extraInfo, { ratio: 0.5, tags: ["a"] });
  match(inspect(full), /userId: '1001'/);
});

test("a client's observer is told of each attempt", async () => {
  const attempts: Attempt[] = [];
  const observed = new Client({ onAttempt: (attempt) => attempts.push(attempt) });
  await observed.user.save({ userId: "1001", newPassword: "123456" });
  deepEqual(
    attempts.map(({ method, number, status, willRetry }) => [method, number, status, willRetry]),
    [["user.save", 1, 200, false]],
  );
  equal(JSON.stringify(attempts).includes("123456"), false);
});
