// JSON and XML share how the parts of a result are collected: `read` gives undefined for a part that
// is unset, which is left out, and a Mismatch gets the part's place added to its path.

import { Mismatch } from "./malformed.js";
import type { Field, ObjectSchema } from "./schema.js";

export function collectFields(schema: ObjectSchema, read: (field: Field) => unknown): object {
  const result: Record<string, unknown> = {};
  for (const field of schema.fields().values()) {
    try {
      const value = read(field);
      if (value !== undefined && value !== null) {
        result[field.name] = value;
      }
    } catch (error) {
      throw within(`.${field.wire}`, error);
    }
  }
  return result;
}

export function collectItems<T>(sources: readonly T[], read: (source: T) => unknown): unknown[] {
  const items = sources.map((source, index) => {
    try {
      return read(source);
    } catch (error) {
      throw within(`[${index}]`, error);
    }
  });
  return items.filter((value) => value !== undefined);
}

/** Of a repeated key, the last value counts. */
export function collectEntries<T>(sources: [string, T][], read: (source: T) => unknown): object {
  const entries = new Map<string, unknown>();
  for (const [key, source] of sources) {
    try {
      entries.set(key, read(source));
    } catch (error) {
      throw within(`[${key}]`, error);
    }
  }
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
}

/** Adds a step to the path of a Mismatch, so that no path is built while all goes well. */
function within(step: string, error: unknown): unknown {
  if (error instanceof Mismatch) {
    error.path = step + error.path;
  }
  return error;
}
