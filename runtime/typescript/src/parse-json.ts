import { JsonNumber, type JsonValue, maxDepth } from "./json-value.js";
import { Malformed } from "./malformed.js";

// JSON.parse does the parsing, but it rounds numbers, refuses raw control characters and has no
// limit on depth. A pass over the text sees to those three first. Each number that would be changed
// is set aside and replaced by its negative place in a list; real negative numbers are set aside
// too, so that the two can't be confused.

// A string with no escape and no control character is one token, and any other starts with a lone quote.
const tokens = /"[ !#-[\]-\uffff]*"|["[\]{}]|[-\d][-+.\deE]*/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for.
const controlCharacters = /[\x00-\x1f]/g;

/** Parses JSON with every digit kept. Of a repeated key, the last value counts. */
export function parseJson(text: string): JsonValue {
  try {
    const numbers: JsonValue[] = [];
    const parsed: JsonValue = JSON.parse(setNumbersAside(replaceLoneSurrogates(text), numbers));
    return numbers.length > 0 ? restoreNumbers(parsed, numbers) : parsed;
  } catch (error) {
    throw error instanceof SyntaxError ? new Malformed("it is neither JSON nor XML") : error;
  }
}

const surrogateEscapes =
  /(\\\\|\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2})|\\u[dD][89a-fA-F][\da-fA-F]{2}/g;

/** Replaces half a surrogate pair with U+FFFD, since a string that holds one can't be sent again. */
function replaceLoneSurrogates(text: string): string {
  return text.includes("\\u")
    ? text.replace(surrogateEscapes, (_, valid?: string) => valid ?? "\ufffd")
    : text;
}

/** Returns text that JSON.parse reads without loss, having moved numbers into `numbers`. */
function setNumbersAside(text: string, numbers: JsonValue[]): string {
  let prepared = "";
  let copied = 0;
  let depth = 0;
  tokens.lastIndex = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    let replacement: string | undefined;
    if (token === '"') {
      tokens.lastIndex = endOfString(text, match.index);
      replacement = escapeControls(text.slice(match.index, tokens.lastIndex));
    } else if (token === "[" || token === "{") {
      if (++depth > maxDepth) {
        throw new Malformed(`it has more than ${maxDepth} levels of nesting`);
      }
    } else if (token === "]" || token === "}") {
      depth--;
    } else if (token[0] !== '"') {
      const isExact = String(Number(token)) === token;
      if (!isExact || token[0] === "-") {
        numbers.push(isExact ? Number(token) : new JsonNumber(token));
        replacement = `-${numbers.length}`;
      }
    }
    if (replacement !== undefined) {
      prepared += text.slice(copied, match.index) + replacement;
      copied = tokens.lastIndex;
    }
  }
  return prepared + text.slice(copied);
}

/** Returns the index after the string whose opening quote is at `start`. */
export function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === "\\") {
      backslashes++;
    }
    if (backslashes % 2 === 0) {
      return quote + 1;
    }
  }
  return text.length;
}

/** Returns a string token with its raw control characters escaped, if it has any. */
function escapeControls(token: string): string | undefined {
  if (token.search(controlCharacters) < 0) {
    return undefined;
  }
  // Escapes are skipped whole, so that a backslash before a control character stays an error.
  return token.replace(/\\.|[^ -\uffff]/gs, (piece) =>
    piece.length > 1 ? piece : JSON.stringify(piece).slice(1, -1),
  );
}

function restoreNumbers(value: JsonValue, numbers: readonly JsonValue[]): JsonValue {
  if (typeof value === "number") {
    return value < 0 ? (numbers[-value - 1] ?? null) : value;
  }
  if (Array.isArray(value)) {
    return value.map((item) => restoreNumbers(item, numbers));
  }
  if (typeof value === "object" && value !== null && !(value instanceof JsonNumber)) {
    // JSON.parse made each key an own property, so assigning is safe even for __proto__.
    for (const key of Object.keys(value)) {
      value[key] = restoreNumbers(value[key] ?? null, numbers);
    }
  }
  return value;
}
