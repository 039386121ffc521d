/** Parses each text once. The texts come from the spec, so there are only so many. */
export function memoize<T>(parse: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let parsed = known.get(text);
    if (parsed === undefined) {
      parsed = parse(text);
      known.set(text, parsed);
    }
    return parsed;
  };
}

const literalsOf = memoize((pattern) => pattern.split("*"));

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
