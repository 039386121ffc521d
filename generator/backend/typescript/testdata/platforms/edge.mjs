import { EdgeRuntime } from "edge-runtime";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["calls.mjs"],
  bundle: true,
  globalName: "calls",
  write: false,
});
const runtime = new EdgeRuntime({ initialCode: outputFiles[0].text });
await runtime.evaluate(`calls.makeCalls({ ...${process.argv[2]}, runtime: "edge-runtime" })`);
process.exit();
