import { stat } from "node:fs/promises";
import { Client } from "sdk";
import { searchByHand } from "./hand.mjs";

const search = { keyword: "green tea", page: 1, pageSize: 20, inStock: true, shop: "茶叶店" };
const warmUpSeconds = 2;

async function callsPerSecond(
  call: () => Promise<{ items?: unknown[] }>,
  seconds: number,
): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    if ((await call()).items?.length !== 3) {
      throw new Error("three items should have come back");
    }
    calls++;
  } while (performance.now() - start < seconds * 1000);
  return Math.round((calls * 1000) / (performance.now() - start));
}

async function run(mode: string, argument: string): Promise<number> {
  const client = new Client();
  switch (mode) {
    case "sdk":
    case "hand": {
      const call = mode === "sdk" ? () => client.item.search(search) : () => searchByHand(search);
      await callsPerSecond(call, Math.min(warmUpSeconds, Number(argument)));
      return callsPerSecond(call, Number(argument));
    }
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
      throw new Error("usage: sdk SECONDS | hand SECONDS | upload FILE | download SIZE");
  }
}

const [mode = "", argument = ""] = process.argv.slice(2);
console.log(String(await run(mode, argument)));
