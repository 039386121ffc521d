import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { TestContext } from "node:test";
import * as rop from "../src/index.js";
import type { FieldDefinition } from "../src/schema.js";
import { ropProfile } from "./profiles.js";

export const credentials = { appKey: "000001", appSecret: "the-app-secret" };

export function method(fields: Record<string, FieldDefinition> = {}): rop.Method {
  const request = rop.object(() => fields);
  return { name: "a.b", version: "1.0", verb: "POST", request, result: rop.generic };
}

export interface Arrival {
  request: IncomingMessage;
  body: Buffer;
}

/** Starts a server on loopback for one test, and returns a gateway that calls it. */
export async function serve(
  t: TestContext,
  answer: (response: ServerResponse, number: number) => void,
  options: rop.ClientOptions = {},
  profile = ropProfile,
) {
  const arrivals: Arrival[] = [];
  const server = createServer(async (request, response) => {
    answer(response, arrivals.push({ request, body: await buffer(request) }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/router`;
  const gateway = new rop.Gateway(profile, { ...credentials, url, ...options });
  return { gateway, arrivals, server };
}

/** Returns a gateway whose calls go to a function and no further. */
export function offline(fetch: rop.ClientOptions["fetch"], options: rop.ClientOptions = {}) {
  const url = "http://127.0.0.1/router";
  return new rop.Gateway(ropProfile, { ...credentials, url, fetch, retries: 0, ...options });
}

export async function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => assert.fail("the call should have failed"),
    (error) => error,
  );
}

export async function scratchFolder(t: TestContext): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "rop-"));
  t.after(() => rm(folder, { recursive: true }));
  return folder;
}

/** Returns a seeded source of whole numbers below a limit. */
export function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}
