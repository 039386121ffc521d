// Runs the Postman scripts under newman, as one collection; see README.md.
const { readFileSync } = require("node:fs");
const newman = require("newman");

const script = (exec) => [{ listen: "prerequest", script: { exec } }];

function toItem(line) {
  const fields = line.split(" ").map(decodeURIComponent);
  const [folder, url, appKey, secret, method, session, version, ...rest] = fields;
  const names = JSON.parse(readFileSync(`${folder}/names.json`, "utf8"));
  const variables = { gateway: url, ROP_APP_KEY: appKey, ROP_APP_SECRET: secret };
  variables.ROP_SESSION = session;
  const urlencoded = [{ key: "unticked", value: "x", disabled: true }];
  const query = [`${names.method}=${encodeURIComponent(method)}`];
  if (version) query.push(`${names.version}=${version}`);
  for (let i = 0; i < rest.length; i += 2) {
    variables[`value${i}`] = rest[i + 1];
    if (rest[i] === "title") query.push(`title=${encodeURIComponent(rest[i + 1])}`);
    else urlencoded.push({ key: rest[i], value: `{{value${i}}}` });
  }
  const request = { method: "PUT", url: `{{gateway}}?${query.join("&")}` };
  if (urlencoded.length > 1) request.body = { mode: "urlencoded", urlencoded };
  const setting = Object.entries(variables).map(
    (pair) => `pm.variables.set(...${JSON.stringify(pair)});`,
  );
  const signing = readFileSync(`${folder}/pre-request.js`, "utf8");
  return { event: script(setting), item: [{ event: script(signing), request }] };
}

const item = readFileSync(0, "utf8").trim().split("\n").map(toItem);
let failure;
newman
  .run({ collection: { item } }, (error) => {
    if (error) throw error;
  })
  .on("prerequest", (_, { executions }) => {
    failure = executions.find((execution) => execution.error)?.error;
  })
  .on("request", (error, { response }) => {
    failure ??= error;
    console.log(failure ? `error ${encodeURIComponent(failure.message)}` : response.text());
  });
