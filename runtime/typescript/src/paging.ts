import { toBase64 } from "./bytes.js";
import { isRecord } from "./checks.js";
import { hash } from "./digest.js";
import { UnreadableReplyError } from "./errors.js";
import { byPropertyNames } from "./names.js";
import { type Method, type Schema, schemaAt } from "./schema.js";
import { byName } from "./sign.js";

/** The property names that lead from a request or a result to a value inside it. */
type Path = readonly string[];

/** How to fetch all the pages of a method. */
export interface Paging {
  readonly by: "page" | "offset" | "cursor";
  /** The parameter that picks a page. */
  readonly param: Path;
  /** The first page number, which defaults to 0. */
  readonly first?: number;
  /** The parameter that sets how many items a page has, and the gateway's default for it. */
  readonly size?: Path;
  readonly defaultSize?: number;
  readonly items: Path;
  readonly next?: Path;
  readonly total?: Path;
  readonly more?: Path;
}

/** A request that may leave out the paging parameter, and the objects on the way to it. */
export type Without<T, Keys> = Keys extends [infer Key extends keyof T, ...infer Rest]
  ? Omit<T, Key> & { [K in Key]?: Without<NonNullable<T[K]>, Rest> | undefined }
  : T;

const maxEmptyPages = 100;

/** Yields the items of each page in turn. It fails rather than lose an item or repeat a page. */
export async function* pagedItems<Item>(
  method: Method,
  paging: Paging,
  given: object,
  call: (request: object) => Promise<unknown>,
): AsyncGenerator<Item> {
  const { by, first = 0 } = paging;
  const start = valueAt(method.request, given, paging.param) ?? (by === "cursor" ? null : first);
  const size = Number(valueAt(method.request, given, paging.size) ?? paging.defaultSize);
  const seenPages = new Set<string>();
  const seenCursors = new Set([String(start ?? "")]);
  let request = given;
  let count = 0n;
  let total = 0n;
  let wasShort = false;
  let emptyPages = 0;
  for (let position: unknown = start; ; ) {
    request = withValueAt(method.request, request, paging.param, position);
    const page = await call(request);
    const read = (path: Path | undefined): unknown => valueAt(method.result, page, path);
    const items = (read(paging.items) ?? []) as Item[];
    const digest = await digestOf(items);
    if (items.length > 0 && seenPages.has(digest)) {
      // Some gateways answer a page past the end with the last page again.
      if (wasShort) {
        break;
      }
      throw unreadable(`it repeats an earlier page, so the gateway may ignore the ${by}`);
    }
    seenPages.add(digest);
    emptyPages = items.length === 0 ? emptyPages + 1 : 0;
    // The count includes what an offset skipped. The call has checked that an offset is an integer.
    count = (by === "offset" ? BigInt(String(position)) : count) + BigInt(items.length);
    // Some gateways give 0 or -1 for a total that they didn't count.
    const stated = BigInt(String(read(paging.total) ?? 0));
    total = stated > 0n ? stated : total;
    const more = read(paging.more);
    const cursor = read(paging.next);
    wasShort = items.length < size && more !== true;
    yield* items;

    const seemsLast = emptyPages > 0 || (by === "cursor" && !cursor);
    if (more === false || (total > 0n && count === total) || (seemsLast && more !== true)) {
      break;
    }
    if (emptyPages === maxEmptyPages || (emptyPages > 0 && by === "offset")) {
      throw unreadable("the gateway says that there is more, but gives only empty pages");
    }
    if (by !== "cursor") {
      position = by === "offset" ? count : BigInt(String(position)) + 1n;
    } else if (!cursor || seenCursors.has(String(cursor))) {
      throw unreadable("it has no new cursor, so the rest of the pages can't be reached");
    } else {
      seenCursors.add(String(cursor));
      position = cursor;
    }
  }
  // A run that began at a later page or at a cursor has not counted the items before it.
  const beganLater = by === "page" ? Number(start) > first : by === "cursor" && Boolean(start);
  if (count < total && !beganLater) {
    const advice = "if the total is an estimate, drop total from x-rop-paging in the spec";
    throw unreadable(`the pages ended after ${count} of ${total} items; ${advice}`);
  }
}

function unreadable(reason: string): UnreadableReplyError {
  return new UnreadableReplyError(`unreadable reply: ${reason}`, 200);
}

/** Returns a short text that is the same for equal items, whatever the order of their keys. */
async function digestOf(items: readonly unknown[]): Promise<string> {
  const json = JSON.stringify(items, (_, value) => {
    if (isRecord(value)) {
      return Object.fromEntries(Object.entries(value).sort(byName));
    }
    return typeof value === "bigint" ? String(value) : value;
  });
  return toBase64(await hash("sha256", json));
}

function valueAt(schema: Schema | undefined, value: unknown, path: Path | undefined): unknown {
  const [name, ...rest] = path ?? [];
  if (name === undefined || schema?.kind !== "object" || value === undefined || value === null) {
    return path && value;
  }
  return valueAt(schemaAt(schema, [name]), byPropertyNames(schema, value, "")[name], rest);
}

/** Returns a copy of an object with one value replaced, making any missing object on the way. */
function withValueAt(
  schema: Schema | undefined,
  object: unknown,
  path: Path,
  value: unknown,
): object {
  const [name, ...rest] = path;
  if (name === undefined || schema?.kind !== "object") {
    return value as object;
  }
  const named = byPropertyNames(schema, object ?? {}, "");
  // A spread would lose inherited properties, such as the getters of a class.
  const copy = Object.fromEntries([...schema.fields().keys()].map((key) => [key, named[key]]));
  return { ...copy, [name]: withValueAt(schemaAt(schema, [name]), named[name], rest, value) };
}
