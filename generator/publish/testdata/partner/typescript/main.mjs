// A partner's program that uses three SDKs of one platform at once, by import and by require.
import { createRequire } from "node:module";
import * as shop from "@shop/sdk";
import * as acme from "@shop/sdk-acme";

const globex = createRequire(import.meta.url)("@shop/sdk-globex");

console.log(
  (await new shop.Client().user.get({ userId: "1" })).userName,
  (await new acme.Client().user.get({ userId: "1" })).userName,
  (await new globex.Client().user.logon({ userName: "tomson", password: "123456" })).sessionId,
);
