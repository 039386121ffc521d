import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import workerd from "workerd";

// These are the conditions by which Wrangler resolves a package.
const conditions = ["workerd", "worker", "browser"];
buildSync({
  entryPoints: ["worker.mjs"],
  outfile: "bundle.js",
  bundle: true,
  format: "esm",
  conditions,
});
writeFileSync("settings.json", process.argv[2]);

// The old date has no cache option for fetch, and needs a flag for Node's modules.
for (const [date, flags] of [
  [workerd.compatibilityDate, ""],
  ["2024-10-14", '"nodejs_compat"'],
]) {
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (
        modules = [(name = "bundle.js", esModule = embed "bundle.js")],
        bindings = [(name = "settings", json = embed "settings.json"), (name = "self", service = "main")],
        compatibilityDate = "${date}",
        compatibilityFlags = [${flags}],
      )),
      (name = "internet", network = (allow = ["127.0.0.1/32"])),
    ]);`;
  writeFileSync("config.capnp", config);
  execFileSync(workerd.default, ["test", "config.capnp"], { stdio: "inherit" });
}
