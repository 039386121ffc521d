import { UnreadableReplyError } from "./errors.js";
import { byPropertyNames } from "./names.js";
import type { Method } from "./schema.js";

/** How to fetch all the pages of a method. Names and paths are those in code. */
export interface Paging {
  readonly by: "page" | "offset" | "cursor";
  /** The parameter that picks a page. */
  readonly param: string;
  /** The first page or offset, which defaults to 0. */
  readonly first?: number;
  readonly items: readonly string[];
  readonly next?: readonly string[];
  readonly total?: readonly string[];
  readonly more?: readonly string[];
}

/** A request in which one required parameter may be left out. */
export type Without<T, Key extends keyof T> = Omit<T, Key> & { [K in Key]?: T[K] | undefined };

/** Yields the items of each page in turn, and calls for a page only when its items are wanted. */
export async function* pagedItems<Item>(
  method: Method,
  paging: Paging,
  given: object,
  call: (request: object) => Promise<unknown>,
): AsyncGenerator<Item> {
  const named = byPropertyNames(method.request, given, "");
  const names = [...method.request.fields().keys()];
  const request = Object.fromEntries(names.map((name) => [name, named[name]]));
  let position = request[paging.param] ?? (paging.by === "cursor" ? null : (paging.first ?? 0));
  const cursors = new Set(position === null ? [] : [String(position)]);
  for (let count = 0n; ; ) {
    const page = await call({ ...request, [paging.param]: position });
    const items = (valueAt(page, paging.items) ?? []) as Item[];
    yield* items;
    // The call has checked the position.
    count = (paging.by === "offset" ? BigInt(String(position)) : count) + BigInt(items.length);
    // Some gateways give 0 or -1 for a total that they didn't count.
    const total = Number(valueAt(page, paging.total));
    if (
      items.length === 0 ||
      valueAt(page, paging.more) === false ||
      (total > 0 && total <= count)
    ) {
      return;
    }
    if (paging.by !== "cursor") {
      position = paging.by === "offset" ? count : BigInt(String(position)) + 1n;
      continue;
    }
    position = valueAt(page, paging.next) ?? null;
    if (!position) {
      return;
    }
    if (cursors.has(String(position))) {
      const message = "unreadable reply: it repeats a cursor, so the pages would never end";
      throw new UnreadableReplyError(message, 200);
    }
    cursors.add(String(position));
  }
}

function valueAt(page: unknown, path: readonly string[] | undefined): unknown {
  return path?.reduce((value, name) => Object(value)[name], page);
}
