const numberSyntax = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** A JSON number whose digits a `number` would change, such as `9007199254740993` or `19.90`. */
export class JsonNumber {
  /** The number as it is written in JSON. */
  readonly text: string;

  constructor(text: string) {
    if (!numberSyntax.test(text)) {
      throw new SyntaxError("a JsonNumber takes the text of a JSON number, such as 19.90");
    }
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** Makes `JSON.stringify` write the digits, in quotes. */
  toJSON(): string {
    return this.text;
  }
}

/**
 * A value whose shape the spec leaves open. In a result a number is a `number` where that keeps its
 * digits, and else a `JsonNumber`. A request may also hold a `bigint`.
 */
export type JsonValue =
  | null
  | boolean
  | string
  | number
  | bigint
  | JsonNumber
  | JsonValue[]
  | { [key: string]: JsonValue };

export type JsonObject = { [key: string]: JsonValue };

/** The most levels of nesting in a request or a reply. */
export const maxDepth = 200;

export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof JsonNumber)
  );
}

/** Reads a key without finding what every object inherits, such as `constructor`. */
export function member(value: JsonValue | undefined, key: string): JsonValue | undefined {
  return isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** Returns the key and value of an object that has exactly one. */
export function onlyMember(value: JsonValue | undefined): [string, JsonValue] | undefined {
  const entries = isJsonObject(value) ? Object.entries(value) : [];
  return entries.length === 1 ? entries[0] : undefined;
}

/** Returns the text of a string, number or boolean. */
export function scalarText(value: JsonValue | undefined): string | undefined {
  const isScalar = typeof value === "object" ? value instanceof JsonNumber : value !== undefined;
  return isScalar ? String(value) : undefined;
}
