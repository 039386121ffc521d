// Edge runtimes lack Node's modules, so each may be undefined. A static import would not load there.

function builtin<Module>(name: string): Module | undefined {
  try {
    // Node before 20.16 has no getBuiltinModule, and a bundle that is an ES module has no require.
    return (process.getBuiltinModule?.(name) as Module | undefined) ?? require(name);
  } catch {
    return undefined;
  }
}

export const asyncHooks = builtin<typeof import("node:async_hooks")>("node:async_hooks");
export const buffer = builtin<typeof import("node:buffer")>("node:buffer");
export const nodeCrypto = builtin<typeof import("node:crypto")>("node:crypto");
export const diagnostics = builtin<typeof import("node:diagnostics_channel")>(
  "node:diagnostics_channel",
);
const fs = builtin<typeof import("node:fs/promises")>("node:fs/promises");

/** Cloudflare's runtime has a class that no other has. */
export const isWorkerd = "FixedLengthStream" in globalThis;

/** Returns the file system, or throws where the runtime has none. */
export function fileSystem(): NonNullable<typeof fs> {
  if (!fs) {
    throw new TypeError("this JavaScript runtime has no file system");
  }
  return fs;
}
