import { toUtf8 } from "./bytes.js";
import type { Schema } from "./schema.js";

/** Below this length a secret is likelier to be in an error code by chance than by repetition. */
const minLengthInCodes = 6;
/** A secret of fewer bytes could occur inside an ordinary word, so it is masked only where it stands alone. */
const minBytesInWords = 4;

/** The values of one call that must appear in no error. */
export class Secrets {
  readonly #values: string[] = [];

  add(value: string | undefined): void {
    if (value) {
      this.#values.push(value);
    }
  }

  /** Masks the secrets in text that came from outside, however it escapes them. */
  redact(text: string, minLength = 1): string {
    const spellings = this.#values.filter(({ length }) => length >= minLength).flatMap(spellingsOf);
    let redacted = text;
    // The longest go first, so that no secret is left half shown because it holds another.
    for (const spelling of new Set(spellings.sort((a, b) => b.length - a.length))) {
      const isShort = toUtf8(spelling).length < minBytesInWords;
      redacted = redacted.replaceAll(isShort ? standingAlone(spelling) : spelling, "***");
    }
    return redacted;
  }

  /** Masks the secrets in text that callers compare with constants. */
  redactCode(code: string): string {
    return this.redact(code, minLengthInCodes);
  }
}

/** Returns the names under which a value can hold a password, at any depth. */
export function secretNames(
  schema: Schema | undefined,
  names = [""],
  seen = new Set<unknown>(),
): string[] {
  if (schema?.secret) {
    return names;
  }
  if (schema && "item" in schema) {
    return secretNames(schema.item, names, seen);
  }
  if (schema?.kind !== "object" || seen.has(schema.fields)) {
    return [];
  }
  seen.add(schema.fields);
  return [...schema.fields().values()].flatMap((field) =>
    secretNames(field.schema, [field.wire, field.xmlName, field.itemName], seen),
  );
}

function standingAlone(text: string): RegExp {
  return new RegExp(`(?<![A-Za-z\\d])${text.replace(/\W/g, "\\$&")}(?![A-Za-z\\d])`, "g");
}

function spellingsOf(value: string): string[] {
  const markup = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [
    value,
    encodeURIComponent(value.toWellFormed()),
    new URLSearchParams({ "": value }).toString().slice(1),
    JSON.stringify(value).slice(1, -1),
    markup,
    markup.replaceAll('"', "&quot;"),
  ];
}
