// biome-ignore lint/suspicious/noControlCharactersInRegex: Java counts these as white space.
const notSpace = /[^\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Reports whether text is empty or holds only what Java calls white space. */
export function isBlank(text: string): boolean {
  return !notSpace.test(text);
}

/** Removes what Java calls white space from both ends. */
export function strip(text: string): string {
  const start = text.search(notSpace);
  if (start < 0) {
    return "";
  }
  let end = text.length;
  while (isBlank(text.charAt(end - 1))) {
    end--;
  }
  return text.slice(start, end);
}
