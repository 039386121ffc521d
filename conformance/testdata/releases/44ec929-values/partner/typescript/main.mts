// What a partner does with a value on the second release. It is never edited.
import { deepEqual, equal, match, notEqual } from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { Client, parseJson, resultFromJson, toJson } from "sdk";

const client = new Client();
const full = await client.user.get({ userId: "1001" });
const simple = await client.user.get({ userId: "1002" });
const inCode = {
  userId: "1002",
  idCard: "350201",
  loginCount: 4,
  homeAddress: { cityName: "厦门", zipCode: "361000" },
};
const onWire = {
  user_id: "1002",
  id_card: "350201",
  login_count: 4,
  home_address: { city_name: "厦门", zip_code: "361000" },
};

test("a result's JSON has wire names, and reads back as the result", () => {
  deepEqual(JSON.parse(JSON.stringify(full)), {
    user_id: "1001",
    id_card: "350200",
    login_count: 3,
    account_no: "7091800003790954036",
    balance: "19.90",
    status: "active",
    created_at: "2029-12-31T16:00:00.000Z",
    birth_day: "1990-05-17",
    avatar: "UE5H",
    pay_pin: "4321",
    home_address: { city_name: "厦门", zip_code: "361000" },
    old_addresses: [{ city_name: "Fuzhou" }],
    labels: { sales_team: "east" },
    extra_info: { ratio: 0.5, tags: ["a"] },
  });
  const cached = resultFromJson("user", "get", JSON.stringify(full));
  deepEqual(cached, full);
  equal(JSON.stringify(cached), JSON.stringify(full));
  deepEqual(parseJson(toJson(simple)), onWire);
});

test("a result, or a part of one, is embedded in other JSON", () => {
  const text = JSON.stringify({ users: [simple], moved: full.oldAddresses, avatar: full.avatar });
  deepEqual(JSON.parse(text), {
    users: [onWire],
    moved: [{ city_name: "Fuzhou" }],
    avatar: "UE5H",
  });
});

test("a field is hidden by a replacer, or by deleting it", () => {
  const hidden = JSON.stringify(simple, (key, value) => (key === "id_card" ? undefined : value));
  equal(hidden.includes("350201"), false);
  const edited = Object.assign(resultFromJson("user", "get", toJson(simple)), { tenant: "a" });
  delete edited.idCard;
  delete edited.homeAddress;
  deepEqual(JSON.parse(JSON.stringify(edited)), { user_id: "1002", login_count: 4, tenant: "a" });
});

test("a copy is written with property names, and reads back too", () => {
  deepEqual(JSON.parse(JSON.stringify(structuredClone(simple))), inCode);
  deepEqual(resultFromJson("user", "get", toJson(structuredClone(full))), full);
  deepEqual(resultFromJson("user", "get", toJson({ ...full })), full);
});

test("a result is plain data, to compare, copy and print", () => {
  deepEqual(simple, inCode);
  equal(Object.getPrototypeOf(simple), Object.prototype);
  const copy = structuredClone(full);
  deepEqual(copy, full);
  notEqual(copy.homeAddress, full.homeAddress);
  equal(full.accountNo, 7091800003790954036n);
  deepEqual(full.extraInfo, { ratio: 0.5, tags: ["a"] });
  match(inspect(full), /userId: '1001'/);
});

test("the observers of a client, a copy and a call add up", async () => {
  const told: string[] = [];
  const observed = new Client({ onAttempt: () => told.push("client") });
  const copy = observed.withOptions({ onAttempt: () => told.push("copy") });
  const request = { userId: "1001", newPassword: "123456" };
  await copy.user.save(request, { onAttempt: () => told.push("call") });
  deepEqual(told.sort(), ["call", "client", "copy"]);
});
