export { ErrorCode } from "./codes.js";
export { type Download, downloadOf } from "./download.js";
export {
  GatewayError,
  RefusedError,
  RopError,
  type SubError,
  TransportError,
  UnreadableReplyError,
} from "./errors.js";
export { methodOf } from "./exchange.js";
export { type OrJson, parseJson } from "./from-json.js";
export { Gateway } from "./gateway.js";
export { JsonNumber, type JsonValue } from "./json-value.js";
export type { Attempt, Logger } from "./observers.js";
export type { CallOptions, ClientOptions, RawReply } from "./options.js";
export { attach, gatewayOf, type ResultOf, readResult, serviceOf } from "./owners.js";
export type { Paging, Without } from "./paging.js";
export type { Format, Profile } from "./profile.js";
export type { Credentials } from "./providers.js";
export type { RawCall } from "./raw.js";
export {
  boolean,
  bytes,
  date,
  dateTime,
  decimal,
  double,
  file,
  generic,
  int32,
  int64,
  list,
  type Method,
  map,
  type ObjectSchema,
  object,
  refine,
  string,
} from "./schema.js";
export { toJson } from "./to-json.js";
export type { Upload } from "./upload.js";
