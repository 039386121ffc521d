import { memoize } from "./memoize.js";

const literalsOf = memoize((pattern) => pattern.split("*"));

/** Returns a test of whether a code fits a pattern such as `isp.*`. */
export function wildcard(pattern: string): (code: string) => boolean {
  return (code) => matches(pattern, code);
}

/** Takes a `*` for any text. A regular expression could take very long over a hostile reply. */
export function matches(pattern: string, text: string): boolean {
  const [first = "", ...others] = literalsOf(pattern);
  const last = others.pop();
  if (last === undefined || !text.startsWith(first)) {
    return text === pattern;
  }
  let end = first.length;
  for (const literal of others) {
    const start = text.indexOf(literal, end);
    if (start < 0) {
      return false;
    }
    end = start + literal.length;
  }
  return text.slice(end).endsWith(last);
}
