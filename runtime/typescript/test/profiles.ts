import { addToJson, fixedZone, formBody, type Profile } from "../src/index.js";
import { nestedAsIndexed } from "../src/indexed.js";
import { multipartBody } from "../src/multipart.js";

/** Has forms with base64 files, and replies that are the result. */
export const ropProfile: Profile = {
  params: {
    appKey: "appKey",
    method: "method",
    version: "v",
    format: "format",
    locale: "locale",
    session: "sessionId",
    sign: "sign",
  },
  version: "1.0",
  format: "json",
  locale: "zh_CN",
  digest: "sha1",
  signature: { text: "{secret}{pairs}{secret}", pair: "{name}{value}", output: "HEX" },
  dateFormat: "yyyy-MM-dd HH:mm:ss",
  zone: fixedZone(480),
  encodeParam: nestedAsIndexed,
  encodeBody: formBody,
  addToJson,
  ropErrors: true,
  codes: {
    notRun: ["7", "37"],
    transient: ["1"],
    session: ["20", "21"],
    rateLimit: ["34", "35", "36", "37"],
  },
};

export const multipartProfile: Profile = {
  ...ropProfile,
  systemInQuery: true,
  encodeBody: multipartBody,
};
