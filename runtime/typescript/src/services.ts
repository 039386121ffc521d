import { refusal } from "./checks.js";
import { fromJson, parseJson } from "./from-json.js";
import type { Gateway } from "./gateway.js";
import type { Paging } from "./paging.js";
import type { Profile } from "./profile.js";
import { type Method, type Schema, schemaAt } from "./schema.js";

// Clients and services keep their state in these maps. If they had private fields, TypeScript would
// not take a plain object for one in a test.
const gateways = new WeakMap<object, Gateway>();
const services = new WeakMap<object, Map<unknown, unknown>>();

/** Makes a client or a service send its calls through a gateway. */
export function attach<T extends object>(owner: T, gateway: Gateway): T {
  gateways.set(owner, gateway);
  return owner;
}

export function gatewayOf(owner: object): Gateway {
  const gateway = gateways.get(owner);
  if (!gateway) {
    throw new TypeError("a method was called apart from its client or service");
  }
  return gateway;
}

/** Returns a client's one instance of a service. `load` is called only on its first use. */
export function serviceOf<T>(client: object, load: () => new (gateway: Gateway) => T): T {
  const made = services.get(client) ?? new Map();
  if (!made.has(load)) {
    made.set(load, new (load())(gatewayOf(client)));
    services.set(client, made);
  }
  return made.get(load);
}

/** What a method resolves to, or what a paging method yields. */
export type ResultOf<Call> = Call extends (...args: never[]) => Promise<infer Result>
  ? Result
  : Call extends (...args: never[]) => AsyncIterable<infer Item>
    ? Item
    : never;

/** Stands in for a gateway, so that a method returns the schema of its result and sends nothing. */
const schemaFinder = {
  call: (method: Method): Schema | undefined => method.result,
  download: (): undefined => undefined,
  all(method: Method, paging: Paging): Schema | undefined {
    const list = schemaAt(method.result, paging.items);
    return list?.kind === "list" ? list.item : undefined;
  },
};

/** Reads a method's result back from its JSON. */
export function readResult<T>(
  clientPrototype: object,
  profile: Profile,
  [group, method]: readonly [PropertyKey, PropertyKey],
  text: string,
): T {
  const client = attach(Object.create(clientPrototype), schemaFinder as unknown as Gateway);
  const schema: Schema | undefined = client[group]?.[method]?.();
  if (!schema?.kind) {
    throw refusal(`${String(group)}.${String(method)}`, "is not a method with a typed result");
  }
  const result = fromJson(schema, parseJson(text), "result", profile);
  profile.addToJson?.(schema, result);
  return result as T;
}
