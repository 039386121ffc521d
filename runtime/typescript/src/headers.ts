import { checkedString, isRecord, refusal } from "./checks.js";

/** Only the runtime or fetch may set these headers, since they describe the connection or the body. */
const ownHeaders =
  /^(?:accept-encoding|connection|content-(?:length|type)|expect|host|keep-alive|transfer-encoding|upgrade)$/;

/** Returns the headers with those given in place of any of the same name. Names are in lower case. */
export function withHeaders(
  headers: Readonly<Record<string, string>>,
  given: unknown,
): Readonly<Record<string, string>> {
  if (given === undefined) {
    return headers;
  }
  if (!isRecord(given)) {
    throw refusal("headers", "must be a plain object");
  }
  const added = Object.entries(given).map(([name, value]) => {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw refusal(JSON.stringify(name), "is not the name of a header");
    }
    if (ownHeaders.test(name.toLowerCase())) {
      throw refusal(`the header ${name}`, "is set by the SDK");
    }
    if (/[^ -~]/.test(checkedString(value, `the header ${name}`))) {
      throw refusal(`the header ${name}`, "must be printable ASCII");
    }
    return [name.toLowerCase(), value];
  });
  return { ...headers, ...Object.fromEntries(added) };
}
