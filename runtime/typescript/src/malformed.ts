/** A body as a whole can't be read. The message never quotes the body, which may hold a secret. */
export class Malformed extends Error {}

/** A value in a reply doesn't fit its type. */
export class Mismatch extends Error {
  /** Where the value is, such as `.lines[1].qty`. It grows as the error travels outwards. */
  path = "";
}
