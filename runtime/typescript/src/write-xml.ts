import { refusal } from "./checks.js";
import type { Field } from "./schema.js";
import type { ListValue, MapValue, ObjectValue, Value } from "./value.js";
import { writeJson } from "./write-json.js";

const nameStart =
  ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D" +
  "\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const nameRest = "\\u0300-\\u036F\\-.0-9\\xB7\\u203F\\u2040";
const validName = new RegExp(`^[${nameStart}][${nameRest}${nameStart}]*$`, "u");
const forbiddenCharacter = /[^\t\n\r -\ufffd]/;

const escapes: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** Writes a value as an element. Errors name the value by `path`. */
export function writeXml(name: string, value: Value, path: string): string {
  if (value === null) {
    return "";
  }
  switch (value.kind) {
    case "scalar":
      return element(name, "", escaped(value.xml ?? value.text, /[&<>\r]/g, path), path);
    case "list":
      return element(name, "", repeated("item", value, path), path);
    case "map":
      return element(name, "", entries(value, path), path);
    case "object":
      return objectElement(name, value, path);
  }
}

function element(name: string, attributes: string, content: string, path: string): string {
  const start = checkedName(name, path) + attributes;
  return content === "" ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

function checkedName(name: string, path: string): string {
  if (!validName.test(name)) {
    throw refusal(path, `can't go as XML, where ${JSON.stringify(name)} is not a name: use JSON`);
  }
  return name;
}

function escaped(text: string, special: RegExp, path: string): string {
  if (forbiddenCharacter.test(text)) {
    throw refusal(path, "has a character that XML can't carry: use JSON");
  }
  return text.replace(special, (character) => escapes[character] ?? character);
}

function repeated(name: string, list: ListValue, path: string): string {
  return list.items.map((item, index) => writeXml(name, item, `${path}[${index}]`)).join("");
}

/** Writes a named value, where a list is a repeated element. */
function elements(name: string, value: Value, path: string): string {
  return value?.kind === "list" ? repeated(name, value, path) : writeXml(name, value, path);
}

function entries(map: MapValue, path: string): string {
  const written = map.entries.map(([key, value]) => {
    const place = `${path}[${key}]`;
    if (map.isGeneric || value === null) {
      return elements(key, value, place);
    }
    const keyElement = writeXml("key", { kind: "scalar", text: key }, place);
    return `<entry>${keyElement}${writeXml("value", value, place)}</entry>`;
  });
  return written.join("");
}

function objectElement(name: string, object: ObjectValue, path: string): string {
  let attributes = "";
  let content = "";
  for (const [field, value] of object.members.filter(([, value]) => value !== null)) {
    const place = `${path}.${field.name}`;
    if (field.attribute) {
      const text = escaped(attributeText(value, place), /[&<>"\t\n\r]/g, place);
      attributes += ` ${checkedName(field.xmlName, place)}="${text}"`;
    } else {
      content += fieldElements(field, value, place);
    }
  }
  return element(name, attributes, content, path);
}

function fieldElements(field: Field, value: Value, path: string): string {
  if (value?.kind !== "list" || value.isGeneric) {
    return elements(field.xmlName, value, path);
  }
  const items = repeated(field.itemName, value, path);
  return field.wrapped ? element(field.xmlName, "", items, path) : items;
}

function attributeText(value: Value, path: string): string {
  if (value?.kind === "scalar") {
    return value.xml ?? value.text;
  }
  if (value?.kind !== "list" || value.isGeneric) {
    return writeJson(value);
  }
  const items = value.items.map((item) => attributeText(item, path));
  if (items.some((item) => /^$|[ \t\r\n]/.test(item))) {
    throw refusal(path, "is an XML attribute, so no item may be empty or hold white space");
  }
  return items.join(" ");
}
