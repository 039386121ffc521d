import { inspect } from "node:util";
import { JsonNumber } from "sdk";

/** A value as the harness describes it. */
export interface Given {
  kind: string;
  text?: string;
  broken?: boolean;
  type?: string;
  base?: string;
  fields?: Record<string, Given>;
  items?: Given[];
  entries?: { key: string; value: Given }[];
}

/** Returns what a partner would write for the value. */
export function build(given: Given): unknown {
  const { kind, text = "" } = given;
  switch (kind) {
    case "string":
      return given.broken ? `${text}\ud800` : text;
    case "decimal":
    case "date":
      return text;
    case "bool":
      return text === "true";
    case "int32":
    case "double":
      return Number(text);
    case "int64":
      return BigInt(text);
    case "datetime":
      return new Date(text);
    case "bytes":
      return Buffer.from(text, "base64");
    case "enum":
      return build({ ...given, kind: given.base ?? "string" });
    case "file":
      return { content: Buffer.from(text, "base64"), type: given.type };
    case "object":
      return Object.fromEntries(
        Object.entries(given.fields ?? {}).map(([name, value]) => [name, build(value)]),
      );
    case "list":
      return (given.items ?? []).map(build);
    case "map":
      return Object.fromEntries((given.entries ?? []).map(({ key, value }) => [key, build(value)]));
    case "any":
      return parseExactly(text);
    default:
      throw new Error(`unknown kind ${kind}`);
  }
}

/** Swaps each number for its place in a list, so that JSON.parse rounds none. */
function parseExactly(text: string): unknown {
  const numbers: JsonNumber[] = [];
  const indexed = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[-+.\deE]*/g, (token) =>
    token.startsWith('"') ? token : String(numbers.push(new JsonNumber(token)) - 1),
  );
  return JSON.parse(indexed, (_, value) => (typeof value === "number" ? numbers[value] : value));
}

/** Gives a value under the kinds that its type stands for. */
export function describe(value: unknown): Record<string, unknown> | null {
  switch (typeof value) {
    case "undefined":
      return null;
    case "string":
      return { "string decimal date enum-string": value };
    case "boolean":
      return { bool: value };
    case "number":
      return { "int32 double number enum-int32": Object.is(value, -0) ? "-0" : String(value) };
    case "bigint":
      return { "int64 enum-int64": String(value) };
    case "object":
      return value && describeObject(value);
    default:
      return { other: String(value) };
  }
}

function describeObject(value: object): Record<string, unknown> {
  if (value instanceof JsonNumber) {
    return { number: String(value) };
  }
  if (value instanceof Date) {
    return { datetime: value.toISOString() };
  }
  if (value instanceof Uint8Array) {
    return { bytes: Buffer.from(value).toString("base64") };
  }
  if (Array.isArray(value)) {
    return { list: value.map(describe) };
  }
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const members = Object.entries(value).map(([key, item]) => [key, describe(item)]);
  return { [isPlain ? "object map" : "other"]: Object.fromEntries(members) };
}

/** Returns every form in which a program might log a value. */
export function printed(value: unknown): string {
  const inspected = inspect(value, { depth: null, showHidden: true });
  return [String(value), inspected, JSON.stringify(value)].join("\n");
}
