import { makeCalls } from "./calls.mjs";

await makeCalls({ ...JSON.parse(Deno.args[0]), runtime: "deno" });
