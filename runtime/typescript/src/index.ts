export { ErrorCode } from "./codes.js";
export type { Download } from "./download.js";
export {
  GatewayError,
  RefusedError,
  RopError,
  type SubError,
  TransportError,
  UnreadableReplyError,
} from "./errors.js";
export { Gateway } from "./gateway.js";
export { JsonNumber, type JsonValue } from "./json-value.js";
export type { Attempt, CallOptions, ClientOptions, RawReply } from "./options.js";
export { type Format, type Profile, ropProfile, topProfile } from "./profile.js";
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
export type { Upload } from "./upload.js";
