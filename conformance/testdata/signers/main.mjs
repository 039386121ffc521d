// Calls the JavaScript signers; see README.md.
import { createInterface } from "node:readline";

for await (const line of createInterface({ input: process.stdin })) {
  const fields = line.split(" ").map(decodeURIComponent);
  const [folder, url, appKey, secret, method, session, version, ...rest] = fields;
  const { signRequest } = await import(`./${folder}/signer.mjs`);
  const entries = rest.flatMap((name, i) => (i % 2 ? [] : [[name, rest[i + 1]]]));
  const params = entries.length % 2 ? new Map(entries) : Object.fromEntries(entries);
  const optional = [session, version].map((text) => text || undefined);
  let answer;
  try {
    const request = signRequest(url, appKey, secret, method, params, ...optional);
    answer = [request.verb, request.url, request.contentType ?? "", request.body ?? ""];
  } catch (error) {
    answer = ["error", error.message];
  }
  console.log(answer.map(encodeURIComponent).join(" "));
}
