// A bundle that is an ES module has no require, and Node before 20.16 has no getBuiltinModule.

export const crypto: typeof import("node:crypto") =
  process.getBuiltinModule?.("node:crypto") ?? require("node:crypto");

export const diagnostics: typeof import("node:diagnostics_channel") =
  process.getBuiltinModule?.("node:diagnostics_channel") ?? require("node:diagnostics_channel");

export const fs: typeof import("node:fs/promises") =
  process.getBuiltinModule?.("node:fs/promises") ?? require("node:fs/promises");

export const paths: typeof import("node:path") =
  process.getBuiltinModule?.("node:path") ?? require("node:path");

export const types: typeof import("node:util/types") =
  process.getBuiltinModule?.("node:util/types") ?? require("node:util/types");
