import { RefusedError } from "./errors.js";
import { compareDecimals } from "./numbers.js";
import type { Facets } from "./schema.js";

/** Returns the error for a value that can't be sent. It never shows the value, which may be a password. */
export function refusal(path: string, problem: string): RefusedError {
  return new RefusedError(`${path || "the request"} ${problem}`);
}

/** Reports whether a value is an ordinary object, as opposed to an array, a Map or a Date. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function checkedString(value: unknown, path: string): string {
  if (typeof value !== "string") {
    throw refusal(path, "must be a string");
  }
  if (!value.isWellFormed()) {
    throw refusal(path, "has a lone surrogate, which UTF-8 can't carry");
  }
  return value;
}

/** Refuses a misspelt property, which plain JavaScript would let pass unsent. */
export function checkKeys(
  value: unknown,
  known: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  path: string,
): asserts value is object {
  if (!isRecord(value)) {
    throw refusal(path, "must be an object");
  }
  for (const key of Object.keys(value)) {
    if (!known.has(key)) {
      const normalized = (name: string): string => name.replace(/[^a-z\d]/gi, "").toLowerCase();
      const near = [...known.keys()].find((name) => normalized(name) === normalized(key));
      const advice = near === undefined ? "" : `; did you mean ${near}?`;
      throw refusal(path, `has the unknown property ${JSON.stringify(key)}${advice}`);
    }
  }
}

export function checkRange(facets: Facets, digits: string, path: string): void {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = facets;
  if (minimum !== undefined && compareDecimals(digits, minimum) < (exclusiveMinimum ? 1 : 0)) {
    throw refusal(path, `must be ${exclusiveMinimum ? "more than" : "at least"} ${minimum}`);
  }
  if (maximum !== undefined && compareDecimals(maximum, digits) < (exclusiveMaximum ? 1 : 0)) {
    throw refusal(path, `must be ${exclusiveMaximum ? "less than" : "at most"} ${maximum}`);
  }
}

export function checkLength(facets: Facets, value: string | unknown[], path: string): void {
  const { minLength, maxLength } = facets;
  if (minLength === undefined && maxLength === undefined) {
    return;
  }
  const isText = typeof value === "string";
  const length = isText ? value.replace(/[\udc00-\udfff]/g, "").length : value.length;
  const count = (n: number): string => `${n} ${isText ? "character" : "item"}${n === 1 ? "" : "s"}`;
  if (minLength !== undefined && length < minLength) {
    throw refusal(path, `must have at least ${count(minLength)}`);
  }
  if (maxLength !== undefined && length > maxLength) {
    throw refusal(path, `must have at most ${count(maxLength)}`);
  }
}
