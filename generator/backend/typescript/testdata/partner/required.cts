import sdk = require("sdk");

export const refusedByRequire: sdk.RopError = new sdk.RefusedError("a test");

export function isLoaded(group: string): boolean {
  return Object.keys(require.cache).some((path) => path.endsWith(`/schemas/${group}.js`));
}
