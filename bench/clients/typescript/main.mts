import { stat } from "node:fs/promises";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "sdk";
import { fetchBare, searchJd, searchRop } from "./hand.mjs";

const search = { keyword: "green tea", page: 1, pageSize: 20, inStock: true, shop: "茶叶店" };

async function timeSlice(
  call: () => Promise<{ items?: unknown[] }>,
  milliseconds: number,
  pause: number,
): Promise<void> {
  const end = performance.now() + milliseconds;
  let calls = 0;
  let spent = 0;
  do {
    if (pause > 0) {
      await sleep(pause);
    }
    const start = performance.now();
    if ((await call()).items?.length !== 3) {
      throw new Error("three items should have come back");
    }
    spent += performance.now() - start;
    calls++;
  } while (performance.now() < end);
  console.log(`${calls} ${Math.round(spent * 1e6)}`);
}

async function takeOrders(preset: string): Promise<void> {
  const client = new Client();
  const byHand = preset === "jd" ? searchJd : searchRop;
  for await (const order of createInterface({ input: process.stdin })) {
    const [side, milliseconds, pause] = order.split(" ");
    const call = side === "sdk" ? () => client.item.search(search) : () => byHand(search);
    await timeSlice(call, Number(milliseconds), Number(pause));
  }
}

async function transfer(mode: string, argument: string): Promise<number> {
  const client = new Client();
  switch (mode) {
    case "fetch":
      return fetchBare(argument);
    case "upload":
      await client.file.put({ file: { path: argument, type: "bin" } });
      return (await stat(argument)).size;
    case "download": {
      let size = 0;
      for await (const chunk of await client.file.get({ size: BigInt(argument) })) {
        size += chunk.length;
      }
      return size;
    }
    default:
      throw new Error("usage: calls PRESET | upload FILE | download SIZE | fetch SIZE");
  }
}

const [mode = "", argument = ""] = process.argv.slice(2);
if (mode === "calls") {
  await takeOrders(argument);
} else {
  console.log(String(await transfer(mode, argument)));
}
