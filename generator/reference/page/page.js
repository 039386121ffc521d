const MOST_MATCHES = 100;
const COPIED_MS = 2000;

const byId = (id) => document.getElementById(id);
const api = JSON.parse(byId("data").textContent);
const methods = api.groups.flatMap((group) => group.methods);
const anchorOf = (method) =>
  `#${encodeURIComponent(method.name)}@${encodeURIComponent(method.version)}`;
const methodsByAnchor = new Map(
  methods.map((method) => [new URL(anchorOf(method), location.href).hash, method]),
);
let language = 0;
let replies;

// Strings become text nodes, so nothing in a spec is ever read as markup.
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  for (const child of children.flat().filter(Boolean)) {
    node.append(child);
  }
  return node;
}

const prose = (text) => text && element("p", { class: "prose" }, text);
const quiet = (text) => element("p", { class: "quiet" }, text);
const count = (number, one, many) => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
const countMethods = (list) => count(list.length, "«method»", "«methods»");
const unsignedMark = () => element("span", { class: "mark unsigned" }, "«unsigned»");

// Content is made on first opening, since types may be recursive and groups large.
function folded(label, content) {
  const details = element("details", {}, element("summary", {}, label));
  details.addEventListener("toggle", () => details.append(element("div", {}, content())), {
    once: true,
  });
  return details;
}

function factTable(facts, kind = "") {
  const row = (fact) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, fact.label || '""'),
      element("td", {}, fact.text),
    );
  return element("table", { class: kind }, element("tbody", {}, facts.map(row)));
}

function members(type) {
  return type.values ? [factTable(type.values)] : (type.fields ?? []).map(fieldRow);
}

function fieldRow(field) {
  const type = api.types[field.x];
  const size = (type?.values ?? type?.fields)?.length;
  const nouns = type?.values ? ["«value»", "«values»"] : ["«field»", "«fields»"];
  return element(
    "div",
    { class: "field" },
    element("code", {}, field.n),
    element("span", { class: "quiet" }, field.t),
    field.r && element("span", { class: "mark" }, "«required»"),
    field.u && unsignedMark(),
    prose(field.d || type?.doc),
    size && folded(count(size, ...nouns), () => members(type)),
  );
}

// Where the clipboard is refused, the old command still copies a selection.
async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    getSelection().selectAllChildren(code);
    return document.execCommand("copy");
  }
}

function codeBlock(code, kind = "") {
  const button = element("button", { type: "button", "aria-live": "polite" }, "«Copy»");
  button.addEventListener("click", async () => {
    button.textContent = (await copy(code)) ? "«Copied»" : "«Press Ctrl+C»";
    setTimeout(() => button.replaceChildren("«Copy»"), COPIED_MS);
  });
  return element("div", { class: `code ${kind}` }, button, element("pre", { tabindex: 0 }, code));
}

// Returns a row of tabs, which calls show with the index of the one chosen.
function tabRow(names, first, show) {
  const tabs = names.map((name) => element("button", { type: "button" }, name));
  const choose = (chosen) => {
    show(chosen);
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute("aria-pressed", index === chosen);
    }
  };
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => choose(index));
  }
  choose(first);
  return element("div", { class: "tabs" }, tabs);
}

// Returns the tabs, and a block for each list of a text in every language.
function inLanguages(...samples) {
  const codes = samples.map(() => element("code", {}));
  const tabs = tabRow(api.languages, language, (chosen) => {
    language = chosen;
    for (const [index, code] of codes.entries()) {
      code.textContent = samples[index][chosen];
    }
  });
  return [tabs, ...codes.map((code) => codeBlock(code))];
}

function signers() {
  const file = element("p", { class: "quiet" });
  const code = element("code", { id: "signer" });
  const titles = api.signers.map((signer) => signer.title);
  const tabs = tabRow(titles, Math.max(titles.indexOf(api.languages[language]), 0), (chosen) => {
    file.textContent = api.signers[chosen].file;
    code.textContent = api.signers[chosen].code;
  });
  return element("div", {}, tabs, file, codeBlock(code));
}

async function unpackReplies() {
  const packed = Uint8Array.from(atob(api.replies), (byte) => byte.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(stream).text()).split("\0");
}

function replySection(method) {
  const code = element("code", { id: "reply" });
  replies ??= unpackReplies();
  replies.then((texts) => code.append(texts[methods.indexOf(method)]));
  return [element("h2", {}, "«Example reply»"), codeBlock(code, "wrapped")];
}

function signatureStep(step) {
  const row = (param) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, element("code", {}, param.name)),
      element("td", {}, element("code", {}, param.value), " ", param.unsigned && unsignedMark()),
    );
  return [
    prose(step.text),
    step.params && element("table", { class: "raw" }, element("tbody", {}, step.params.map(row))),
    step.code && codeBlock(element("code", {}, step.code), "wrapped"),
  ];
}

function resultSection(result) {
  if (!result) {
    return [quiet("«None.»")];
  }
  const type = api.types[result.x];
  return [
    prose(result.d),
    result.t !== "object" && quiet(result.t),
    ...(type ? members(type) : []),
  ];
}

function methodView(method) {
  const parameters = members(api.types[method.request]);
  return [
    element("h1", {}, method.name),
    quiet(`«Version ${method.version}» · ${method.verb}`),
    prose(method.doc),
    method.notes &&
      element(
        "ul",
        { class: "notes" },
        method.notes.map((note) => element("li", {}, note)),
      ),
    element("h2", {}, "«Call»"),
    ...inLanguages(method.calls),
    element("h2", {}, "«Parameters»"),
    element("div", {}, parameters.length > 0 ? parameters : quiet("«None.»")),
    element("h2", {}, "«Result»"),
    element("div", {}, resultSection(method.result)),
    ...(method.download ? [] : replySection(method)),
    element("h2", {}, "«Errors»"),
    folded("«Error codes»", () => factTable(api.codes)),
  ];
}

function eventsSection() {
  const eventRow = (event) =>
    folded(element("code", {}, event.name), () => [prose(event.doc), ...resultSection(event.data)]);
  return [
    element("h2", {}, "«Notifications»"),
    prose(
      "«The platform sends these events to a URL of yours, and may send one more than once. The SDK's README has a handler.»",
    ),
    element("div", { id: "events" }, api.events.map(eventRow)),
    folded("«How notifications are signed»", () => factTable(api.sender, "raw")),
  ];
}

function overview() {
  const [tabs, install, program] = inLanguages(api.installs, api.programs);
  // A large API's signer has a long table, which is drawn only when it is asked for.
  const signerCode = folded("«The code»", signers);
  signerCode.id = "signers";
  signerCode.open = methods.length <= MOST_MATCHES;
  return [
    element("h1", {}, api.title),
    quiet(`«SDK version ${api.version}» · ${api.languages.join(", ")}`),
    prose(api.description),
    element("h2", {}, "«Install»"),
    tabs,
    install,
    element("h2", {}, "«Make a client»"),
    prose(
      "«The client reads ROP_URL, ROP_APP_KEY and ROP_APP_SECRET from the environment. The SDK's README has its options.»",
    ),
    program,
    ...(api.events ? eventsSection() : []),
    element("h2", {}, "«The gateway»"),
    factTable(api.gateway),
    folded("«Every setting of the gateway»", () => factTable(api.settings, "raw settings")),
    api.signature && element("h2", {}, "«Signing a call by hand»"),
    ...(api.signature ?? []).flatMap(signatureStep),
    element("h2", {}, "«Signing without an SDK»"),
    prose("«One file signs any call, for an HTTP library of your own. It depends on nothing.»"),
    signerCode,
    api.codes.length > 0 && element("h2", {}, "«Error codes»"),
    factTable(api.codes),
  ];
}

function methodLink(method) {
  const link = element(
    "a",
    { href: anchorOf(method) },
    element("code", {}, method.name),
    " ",
    element("span", { class: "quiet" }, method.version),
    method.doc && element("small", {}, method.doc.split("\n", 1)[0]),
  );
  markIfCurrent(link);
  return link;
}

function markIfCurrent(link) {
  if (link.hash === location.hash) {
    link.setAttribute("aria-current", "page");
  } else {
    link.removeAttribute("aria-current");
  }
}

// A narrow screen shows either the list or the content.
function browse(browsing) {
  document.body.classList.toggle("browsing", browsing);
  byId("menu").setAttribute("aria-expanded", browsing);
}

function show() {
  const method = methodsByAnchor.get(location.hash);
  byId("content").replaceChildren(...(method ? methodView(method) : overview()).filter(Boolean));
  byId("methods").querySelectorAll("a").forEach(markIfCurrent);
  document.title = `${method ? `${method.name} · ` : ""}«${api.title} reference»`;
  browse(false);
  byId("content").scrollTop = 0;
}

function searchText(method) {
  const parameters = (api.types[method.request].fields ?? []).map((field) => field.n);
  method.searchText ??= [method.name, method.doc, ...parameters].join(" ").toLowerCase();
  return method.searchText;
}

function search() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (text) => words.every((word) => text.includes(word));
  const found = words.length > 0 ? methods.filter((method) => hasWords(searchText(method))) : [];
  const rank = (method) =>
    hasWords(method.name.toLowerCase()) ? method.name.length : Number.MAX_SAFE_INTEGER;
  found.sort((a, b) => rank(a) - rank(b));
  byId("matches").replaceChildren(...found.slice(0, MOST_MATCHES).map(methodLink));
  byId("groups").hidden = words.length > 0;
  const total = countMethods(words.length > 0 ? found : methods);
  const report =
    found.length > MOST_MATCHES
      ? `«${total} found; the first ${MOST_MATCHES} are shown»`
      : `«${total} found»`;
  byId("count").textContent = words.length > 0 ? report : total;
}

for (const group of api.groups) {
  const label = [group.name, " ", element("small", {}, String(group.methods.length))];
  const details = folded(label, () => group.methods.map(methodLink));
  details.title = group.doc ?? "";
  details.open = methods.length <= MOST_MATCHES;
  byId("groups").append(details);
}
byId("search").addEventListener("input", () => {
  search();
  browse(true);
});
byId("search").addEventListener("keydown", (event) => {
  if (event.key === "Enter") {
    byId("matches").querySelector("a")?.click();
  }
});
byId("menu").addEventListener("click", () => browse(!document.body.classList.contains("browsing")));
document.addEventListener("click", (event) => {
  if (event.target.closest("a")) {
    browse(false);
  }
});
window.addEventListener("hashchange", show);
search();
show();
