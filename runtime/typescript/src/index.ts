// What generated code uses of the runtime. The package's own index picks the public names from here.

export { formBody } from "./body.js";
export { type Download, downloadOf } from "./download.js";
export * from "./errors.js";
export { methodOf } from "./exchange.js";
export { type Nullable, type OrJson, parseJson } from "./from-json.js";
export { Gateway } from "./gateway.js";
export { JsonNumber, type JsonValue } from "./json-value.js";
export type { Attempt, Logger } from "./observers.js";
export type * from "./options.js";
export type { Paging, Without } from "./paging.js";
export type { Format, Profile } from "./profile.js";
export type { RawCall } from "./raw.js";
export * from "./schema.js";
export * from "./services.js";
export { fixedZone } from "./time.js";
export { addToJson, toJson } from "./to-json.js";
export type { Upload } from "./upload.js";
