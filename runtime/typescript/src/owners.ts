import { refusal } from "./checks.js";
import { fromJson, parseJson } from "./from-json.js";
import type { Gateway } from "./gateway.js";
import type { Paging } from "./paging.js";
import type { Profile } from "./profile.js";
import type { Method, Schema } from "./schema.js";
import { addToJson } from "./to-json.js";

/** Clients and services keep their state here: with a private field, no plain object could pass for one. */
const states = new WeakMap<object, { gateway: Gateway; services?: Map<string, object> }>();

/** Makes a client or a service call through a gateway. */
export function attach<T extends object>(owner: T, gateway: Gateway): T {
  states.set(owner, { gateway });
  return owner;
}

function stateOf(owner: object): NonNullable<ReturnType<typeof states.get>> {
  const state = states.get(owner);
  if (!state) {
    throw new TypeError("a method was called apart from its client or service");
  }
  return state;
}

export function gatewayOf(owner: object): Gateway {
  return stateOf(owner).gateway;
}

/** Returns a client's one service of a class. `load` gives the module that has it. */
export function serviceOf<T>(client: object, name: string, load: () => Record<string, unknown>): T {
  const state = stateOf(client);
  state.services ??= new Map();
  if (!state.services.has(name)) {
    const kind = load()[name] as new (gateway: Gateway) => object;
    state.services.set(name, new kind(state.gateway));
  }
  return state.services.get(name) as T;
}

/** What a method resolves to, or what a paging method yields. */
export type ResultOf<Call> = Call extends (...args: never[]) => Promise<infer Result>
  ? Result
  : Call extends (...args: never[]) => AsyncIterable<infer Item>
    ? Item
    : never;

/** Stands in for a gateway, so that a method returns the schema of its result and sends nothing. */
const describer = {
  call: (method: Method): Schema | undefined => method.result,
  download: (): undefined => undefined,
  all({ result }: Method, { items }: Paging): Schema | undefined {
    const list = items.reduce(
      (owner, name) => (owner?.kind === "object" ? owner.fields().get(name)?.schema : undefined),
      result,
    );
    return list?.kind === "list" ? list.item : undefined;
  },
};

/** Reads the JSON form of a method's result. `groups` is the prototype of clients. */
export function readResult<T>(
  groups: object,
  profile: Profile,
  [group, method]: readonly [PropertyKey, PropertyKey],
  text: string,
): T {
  const client = attach(Object.create(groups), describer as unknown as Gateway);
  const schema: Schema | undefined = client[group]?.[method]?.();
  if (!schema?.kind) {
    throw refusal(`${String(group)}.${String(method)}`, "is not a method with a typed result");
  }
  const result = fromJson(schema, parseJson(text), "result", profile);
  addToJson(schema, result);
  return result as T;
}
