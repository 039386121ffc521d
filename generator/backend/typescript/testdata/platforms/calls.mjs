// The calls that each runtime makes. Every one has a header that tells the gateway which it is.
import { Client, RefusedError, TransportError } from "sdk";

function expect(holds, what) {
  if (!holds) {
    throw new Error(`expected ${what}`);
  }
}

const named = (name) => ({ headers: { "x-check": name } });

export async function makeCalls({ url, closedUrl, appSecret, runtime }) {
  const client = new Client({ url, appKey: "key", appSecret, sessionProvider: () => "session" });

  for (const format of ["json", "xml"]) {
    const user = await client.withOptions({ format }).user.get({ userId: "厦门" }, named("read"));
    expect(user.createdAt instanceof Date, `a result in ${format}`);
  }
  const orders = [];
  for await (const order of client.order.searchAll({}, named("page"))) {
    orders.push(order);
  }
  expect(orders.length > 1, "several pages");

  for (const size of [3, 1_200_000]) {
    const photo = { content: new Uint8Array(size).fill(251), type: "png" };
    const stored = await client.user.uploadPhoto({ userId: "1", photo }, named("upload"));
    expect(stored.thumbnail instanceof Uint8Array, "bytes in a result");
  }
  const report = await client.report.export({ day: "2026-01-02" }, named("download"));
  expect((await report.bytes()).length > 0, "a download");

  // The connection has been used before, which is when HTTP libraries resend after a reset.
  const reset = await client.user.create({ userName: "tomson" }, named("reset")).catch((e) => e);
  expect(reset instanceof TransportError && reset.mayHaveRun, `a broken connection: ${reset}`);

  const closed = client.withOptions({ url: closedUrl, retries: 0 });
  const refused = await closed.user.create({ userName: "tomson" }).catch((error) => error);
  expect(refused instanceof TransportError, `a transport error: ${refused}`);
  expect(refused.mayHaveRun === (runtime === "workerd"), `no connection: ${refused}`);

  const stopping = new AbortController();
  const hanging = client.withOptions({
    sessionProvider: () => new Promise(() => stopping.abort("stop")),
  });
  const stopped = await hanging.user
    .logout({}, { signal: stopping.signal })
    .catch((error) => error);
  expect(stopped === "stop", `the signal's reason: ${stopped}`);

  if (runtime !== "edge-runtime") {
    const circular = client.withOptions({ sessionProvider: () => circular.user.logout() });
    const error = await circular.user.logout().catch((thrown) => thrown);
    expect(error instanceof RefusedError && /its own session/.test(error), `a refusal: ${error}`);
  }
}
