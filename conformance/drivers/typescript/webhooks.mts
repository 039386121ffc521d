// One driver serves every SDK, and only some have webhooks, so these are reached by reflection.

import { createHash, createHmac } from "node:crypto";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as sdk from "sdk";
import { describe, printed } from "./values.mjs";

/** A request from a platform, with what its receiver knows. */
export interface Notification {
  config: object;
  rules?: Record<string, unknown> & { digest: string };
  url: string;
  headers: [string, string][] | null;
  body: string | null;
}

interface Receiver {
  parse(request: object): Promise<{ data: unknown }[]>;
  ack(events: unknown[]): object;
}

function internalModule(path: string): Record<string, unknown> {
  const require = createRequire(import.meta.url);
  return require(join(dirname(require.resolve("sdk")), path));
}

/** An SDK that never signs with MD5 lacks it, so Node's stands in. */
function digestNamed(name: string): unknown {
  switch (name) {
    case "rsa-sha256":
      return { verifierOf: internalModule("runtime/rsa-verify.js").rsaVerifier };
    case "md5":
      return async (_: string, text: string) => createHash("md5").update(text).digest();
    case "hmac-md5":
      return async (key: string, text: string) => createHmac("md5", key).update(text).digest();
    default:
      return name;
  }
}

function receiverFor({ config, rules }: Notification): Receiver {
  const Webhooks = Reflect.get(sdk, "Webhooks") as new (config: object) => Receiver;
  if (!rules) {
    return new Webhooks(config);
  }
  const { text, pair, join, output, unsigned } = rules;
  const signature = { text, pair, join, output, unsigned: unsigned ?? [] };
  const own = { ...rules, signature, digest: digestNamed(rules.digest) };
  const Base = Object.getPrototypeOf(Webhooks);
  return new Base(internalModule("profile.js").profile, own, [], config);
}

export async function parse(notification: Notification): Promise<object> {
  const headers: Record<string, string[]> = Object.create(null);
  for (const [name, value] of notification.headers ?? []) {
    headers[name] = [...(headers[name] ?? []), value];
  }
  const body = Buffer.from(notification.body ?? "", "base64");
  try {
    const receiver = receiverFor(notification);
    const events = await receiver.parse({ url: notification.url, headers, body });
    return {
      events: events.map((event) => ({ ...event, data: describe(event.data) })),
      ack: receiver.ack(events),
      printed: printed(receiver),
    };
  } catch (error) {
    const isWebhookError = error instanceof Object(Reflect.get(sdk, "WebhookError"));
    const otherKind = error instanceof sdk.RefusedError ? "refused" : "other";
    return { error: { kind: isWebhookError ? "webhook" : otherKind, text: printed(error) } };
  }
}
