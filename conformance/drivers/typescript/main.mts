import { AsyncLocalStorage } from "node:async_hooks";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import * as sdk from "sdk";
import { build, describe, type Given, printed } from "./values.mjs";
import { type Notification, parse } from "./webhooks.mjs";

interface Command {
  client?: sdk.ClientOptions & {
    secret?: string;
    credentialsFrom?: { appKey: string; secret: string };
    sessionsFrom?: string[];
    tenantsAt?: string;
  };
  options?: Pick<
    sdk.CallOptions,
    "appKey" | "retries" | "headers" | "session" | "timeoutMs" | "locale"
  > & {
    secret?: string;
    extra?: Record<string, string>;
    cancelAfterMs?: number;
  };
  group: string;
  method: string;
  request?: Given;
  raw?: sdk.RawCall;
  parallel?: number;
  all?: boolean;
  take?: number;
  viaJSON?: boolean;
  tenant?: string;
  together?: Command[];
  delayMs?: number;
  parse?: Notification;
}

const clients = new Map<string, sdk.Client>();
/** The attempts of the call under way, since calls in parallel share one observer. */
const observed = new AsyncLocalStorage<sdk.Attempt[]>();
const tenant = new AsyncLocalStorage<string | undefined>();
let asked = 0;

function sessionsInTurn(sessions: string[]): () => Promise<string> {
  return async () => {
    asked++;
    await setTimeout(100);
    return sessions.shift() ?? Promise.reject(new Error("no more sessions"));
  };
}

/** A client that has a fixed session gets no session provider. */
function tenantProviders(url: string, session: string | undefined): sdk.ClientOptions {
  const credentialsProvider = (): { appKey: string; appSecret: string } => {
    const appKey = tenant.getStore() ?? "";
    return { appKey, appSecret: `secret-of-${appKey}` };
  };
  const keyedSessionProvider = async (appKey: string): Promise<string> => {
    const reply = await fetch(`${url}?${new URLSearchParams({ appKey })}`);
    const body = await reply.text();
    return reply.status === 200 ? body : Promise.reject(new Error(body));
  };
  return session ? { credentialsProvider } : { credentialsProvider, keyedSessionProvider };
}

function clientFor(settings: Command["client"] = {}): sdk.Client {
  const key = JSON.stringify(settings);
  const { secret, credentialsFrom: from, sessionsFrom, tenantsAt, ...options } = settings;
  const client =
    clients.get(key) ??
    new sdk.Client({
      ...options,
      appSecret: secret,
      credentialsProvider: from && (() => ({ appKey: from.appKey, appSecret: from.secret })),
      sessionProvider: sessionsFrom && sessionsInTurn(sessionsFrom),
      ...(tenantsAt && tenantProviders(tenantsAt, options.session)),
      onAttempt: (attempt) => observed.getStore()?.push(attempt),
    });
  clients.set(key, client);
  return client;
}

function failure(error: unknown, signal: AbortSignal | undefined): object {
  const text = printed(error);
  if (error instanceof sdk.GatewayError) {
    const { code, gatewayMessage: message, solution, requestId, subErrors, body } = error;
    const names = ["InvalidSession", "MissingMethod", "Overloaded"] as const;
    const constant = names.filter((name) => sdk.ErrorCode[name] === code).join("");
    return { kind: "gateway", text, code, constant, message, solution, requestId, subErrors, body };
  }
  if (error instanceof sdk.UnreadableReplyError) {
    return { kind: "unreadable", text, status: error.status };
  }
  if (error instanceof sdk.TransportError) {
    return { kind: "transport", text };
  }
  if (error instanceof sdk.RefusedError) {
    return { kind: "refused", text };
  }
  return { kind: signal?.aborted && error === signal.reason ? "cancelled" : "other", text };
}

function isDownload(result: unknown): result is sdk.Download {
  return typeof result === "object" && result !== null && Symbol.asyncIterator in result;
}

async function invoke(
  client: sdk.Client,
  command: Command,
  options: sdk.CallOptions,
  items: unknown[],
): Promise<unknown> {
  if (command.raw) {
    const given = Object.entries(command.raw).filter(([, value]) => value !== null && value !== "");
    return client.call({ method: command.raw.method, ...Object.fromEntries(given) }, options);
  }
  const service = Reflect.get(client, command.group);
  const built = command.request && build(command.request);
  const request = command.viaJSON && built ? sdk.parseJson(sdk.toJson(built)) : built;
  const result = service[command.method](request, options);
  if (!command.all) {
    return result;
  }
  for await (const item of result) {
    if (items.push(item) === command.take) {
      break;
    }
  }
  return items;
}

async function answer(command: Command): Promise<object> {
  const { secret, extra, cancelAfterMs, ...options } = command.options ?? {};
  const signal = cancelAfterMs === undefined ? undefined : AbortSignal.timeout(cancelAfterMs);
  const attempts: sdk.Attempt[] = [];
  const items: unknown[] = [];
  let rawBody: string | undefined;
  const onReply = (reply: sdk.RawReply): void => {
    rawBody = Buffer.from(reply.body).toString();
  };
  let client: sdk.Client | undefined;
  let outcome: object;
  try {
    client = clientFor(command.client);
    const callOptions = { ...options, appSecret: secret, extraParams: extra, signal, onReply };
    let result = await observed.run(attempts, invoke, client, command, callOptions, items);
    const json = command.viaJSON ? JSON.stringify(result) : undefined;
    if (json) {
      const { group, method } = command;
      result = sdk.resultFromJson(group as never, method as never, sdk.toJson(result));
    }
    outcome = {
      result: describe(isDownload(result) ? await result.bytes() : result),
      rawBody,
      json,
    };
  } catch (error) {
    const { rateLimited, retryAfterMs = 0 } = error as sdk.RopError;
    outcome = {
      error: { ...failure(error, signal), rateLimited, retryAfterMs },
      items: command.all ? describe(items) : undefined,
    };
  }
  return { ...outcome, attempts: attempts.length, printed: printed(client) + printed(attempts) };
}

async function answerForTenant(command: Command): Promise<object> {
  if (command.parse) {
    return parse(command.parse);
  }
  if (command.delayMs) {
    await setTimeout(command.delayMs);
  }
  return tenant.run(command.tenant, answer, command);
}

for await (const line of createInterface({ input: process.stdin })) {
  const command: Command = JSON.parse(line);
  asked = 0;
  const { client = {}, together, parallel } = command;
  const commands =
    together?.map((inner) => ({ ...inner, client })) ?? Array(parallel || 1).fill(command);
  const answers = await Promise.all(commands.map(answerForTenant));
  console.log(JSON.stringify({ ...(together || parallel ? { answers } : answers[0]), asked }));
}
// A logon that hangs would keep the process alive.
process.stdout.write("", () => process.exit());
