/** Why a body as a whole can't be read. The message never quotes the body, which may hold a secret. */
export class Malformed extends Error {}

/** A value in a reply that can't be its type. */
export class Mismatch extends Error {
  /** Where the value is, such as `.lines[1].qty`. It grows as the error travels outwards. */
  path = "";
}

/** Adds a step to the path of a Mismatch, so that no path is built while all goes well. */
export function within(step: string, error: unknown): unknown {
  if (error instanceof Mismatch) {
    error.path = step + error.path;
  }
  return error;
}
