// A partner's program, written against the first release. It is never edited.
import { equal } from "node:assert/strict";
import { Client } from "sdk";
import { errorCodes, failures } from "./failures.mjs";
import { orders, reports, stock, users } from "./methods.mjs";
import { callOptions, clientOptions, rawCalls } from "./options.mjs";
import required from "./required.cjs";

const client = new Client({ session: "AAAA" });
await users(client.user);
await orders(client.order);
await reports(client.report);
await stock(client.stock);
await clientOptions();
await callOptions(client);
await rawCalls(client);
await failures(client);
errorCodes();
equal(required() instanceof Client, true);
