/** Makes a parser remember its results. The texts come from the spec, so there are only so many. */
export function memoize<T extends object>(parse: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let parsed = known.get(text);
    if (!parsed) {
      parsed = parse(text);
      known.set(text, parsed);
    }
    return parsed;
  };
}
