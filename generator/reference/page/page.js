const MOST_MATCHES = 100;

const byId = (id) => document.getElementById(id);
const api = JSON.parse(byId("data").textContent);
const methods = api.groups.flatMap((group) => group.methods);
const anchorOf = (method) =>
  `#${encodeURIComponent(method.name)}@${encodeURIComponent(method.version)}`;
const methodsByAnchor = new Map(
  methods.map((method) => [new URL(anchorOf(method), location.href).hash, method]),
);
let language = 0;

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
const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

// Content is made on first opening, since types may be recursive and groups large.
function folded(label, content) {
  const details = element("details", {}, element("summary", {}, label));
  details.addEventListener("toggle", () => details.append(element("div", {}, content())), {
    once: true,
  });
  return details;
}

function factTable(facts) {
  const row = (fact) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, fact.label || '""'),
      element("td", {}, fact.text),
    );
  return element("table", {}, element("tbody", {}, facts.map(row)));
}

function members(type) {
  return type.values ? [factTable(type.values)] : (type.fields ?? []).map(fieldRow);
}

function fieldRow(field) {
  const type = api.types[field.x];
  const size = (type?.values ?? type?.fields)?.length;
  return element(
    "div",
    { class: "field" },
    element("code", {}, field.n),
    element("span", { class: "quiet" }, field.t),
    field.r && element("span", { class: "mark" }, "required"),
    field.u && element("span", { class: "mark unsigned" }, "unsigned"),
    prose(field.d || type?.doc),
    size && folded(count(size, type.values ? "value" : "field"), () => members(type)),
  );
}

function callSample(method) {
  const code = element("code", {});
  const tabs = api.languages.map((name) => element("button", { type: "button" }, name));
  const choose = (chosen) => {
    language = chosen;
    code.textContent = method.calls[chosen];
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute("aria-pressed", index === chosen);
    }
  };
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => choose(index));
  }
  choose(language);
  return [element("div", { class: "tabs" }, tabs), element("pre", { tabindex: 0 }, code)];
}

function resultSection(result) {
  if (!result) {
    return [quiet("None.")];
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
    quiet(`Version ${method.version} · ${method.verb}`),
    prose(method.doc),
    method.notes &&
      element(
        "ul",
        { class: "notes" },
        method.notes.map((note) => element("li", {}, note)),
      ),
    element("h2", {}, "Call"),
    ...callSample(method),
    element("h2", {}, "Parameters"),
    element("div", {}, parameters.length > 0 ? parameters : quiet("None.")),
    element("h2", {}, "Result"),
    element("div", {}, resultSection(method.result)),
    element("h2", {}, "Errors"),
    folded("Error codes", () => factTable(api.codes)),
  ];
}

function overview() {
  return [
    element("h1", {}, api.title),
    quiet(`SDK version ${api.version} · ${api.languages.join(", ")}`),
    prose(api.description),
    element("h2", {}, "The gateway"),
    factTable(api.gateway),
    element("h2", {}, "Error codes"),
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
  document.title = `${method ? `${method.name} · ` : ""}${api.title} reference`;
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
  const shown = found.length > MOST_MATCHES ? `; the first ${MOST_MATCHES} are shown` : "";
  byId("count").textContent =
    words.length > 0
      ? `${count(found.length, "method")} found${shown}`
      : count(methods.length, "method");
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
