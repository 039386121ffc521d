// Usage: bundle.mjs esbuild|webpack ENTRY OUTPUT
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { promisify } from "node:util";

const [bundler, entry, output] = process.argv.slice(2);

if (bundler === "esbuild") {
  const { buildSync } = await import("esbuild");
  const options = { bundle: true, minify: true, format: "esm", platform: "node" };
  assert.deepEqual(buildSync({ ...options, entryPoints: [entry], outfile: output }).warnings, []);
} else {
  const { default: webpack } = await import("webpack");
  const stats = await promisify(webpack)({
    mode: "production",
    target: "node20",
    entry: resolve(entry),
    output: { path: resolve("."), filename: output, asyncChunks: false },
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
}
