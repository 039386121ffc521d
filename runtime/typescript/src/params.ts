import { refusal } from "./checks.js";
import type { Format } from "./profile.js";
import type { Field, ObjectSchema } from "./schema.js";
import type { Param } from "./sign.js";
import { isBlank } from "./text.js";
import { type ListValue, type Value, ValueChecker, type ValueRules } from "./value.js";
import { writeJson, writeObject } from "./write-json.js";
import { writeXml } from "./write-xml.js";

/** The most items of one list that Rop binds. */
const maxIndexedItems = 256;

/** Rop splits a list at commas and trims the pieces, which would change such an item. */
const changedBySplitting = /^$|,|^[^!-\uffff]|[^!-\uffff]$/;

const openBracket = 'has a key with "[", which would make the gateway misread a dot after it';

export interface BusinessParams {
  readonly params: Param[];
  /** The uploads, still unchecked. */
  readonly uploads: [Field, unknown][];
  /** The names of the parameters that are left out of the signature. */
  readonly unsigned: string[];
}

/** The parameters so far. Blank ones are left out as they come, so that their loss is noticed. */
interface Form {
  readonly params: Param[];
  add(param: Param): void;
}

/** Turns a request and its extra parameters into the parameters that carry them. */
export function businessParams(
  schema: ObjectSchema,
  request: unknown,
  format: Format,
  rules: ValueRules,
  extra: readonly Param[] = [],
): BusinessParams {
  const { pack, packEncoded, body, nestedAsJson, omitBlank } = rules.profile;
  const packed = new Map<string, Value>();
  const checker = new ValueChecker(rules);
  const params: Param[] = [];
  const add = (param: Param): void => {
    if (!omitBlank || !isBlank(param[1])) {
      params.push(param);
    }
  };
  const uploads: [Field, unknown][] = [];
  // A pack is signed whole.
  const unsigned = pack
    ? []
    : [...schema.fields().values()].filter((field) => field.unsigned).map((field) => field.wire);
  for (const [field, given] of checker.setFields(schema, request, "")) {
    if (field.schema.kind === "file") {
      uploads.push([field, given]);
      continue;
    }
    const value = checker.check(field.schema, given, field.name);
    const before = params.length;
    if (pack) {
      packed.set(field.wire, value);
    } else if (body === "json" && (value?.kind !== "scalar" || value.json !== undefined)) {
      add([field.wire, writeJson(value, true), true]);
    } else if (nestedAsJson) {
      add([field.wire, wholeText(value, field.name)]);
    } else if (value?.kind === "object") {
      const isXml = format === "xml";
      add([field.wire, isXml ? writeXml(field.xmlName, value, field.name) : writeJson(value)]);
    } else {
      spread({ params, add }, field.wire, value);
    }
    if (omitBlank && !pack && params.length === before && field.required && rules.checks) {
      throw refusal(field.name, "is required, and a blank value is not sent");
    }
  }
  if (!pack) {
    extra.forEach(add);
    return { params, uploads, unsigned };
  }
  for (const [name, text] of extra) {
    if (packed.has(name) || uploads.some(([field]) => field.wire === name)) {
      throw sentTwice(name);
    }
    packed.set(name, { kind: "scalar", text });
  }
  // A gateway that takes JSON whole may sort it again before it checks the signature.
  const json = writeObject([...packed], true);
  return { params: [[pack, packEncoded ? formEncoded(json) : json]], uploads, unsigned };
}

export function sentTwice(name: string): Error {
  return refusal(`the parameter ${JSON.stringify(name)}`, "would be sent twice");
}

/** The result is signed, so every language must spell it alike. */
function formEncoded(text: string): string {
  return encodeURIComponent(text).replace(/%20|[!'()*]/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function textOf(value: Value): string {
  return value?.kind === "scalar" ? value.text : writeJson(value);
}

function wholeText(value: Value, path: string): string {
  if (value?.kind !== "list" || !value.ofScalars || value.isJson) {
    return textOf(value);
  }
  const items = value.items.map(textOf);
  const index = items.findIndex((item) => item.includes(","));
  if (index >= 0) {
    throw refusal(`${path}[${index}]`, "has a comma, where the gateway would split it");
  }
  return items.join(",");
}

/** Adds a value under its name, or under indexed and dotted names that start with it. */
function spread(form: Form, name: string, value: Value): void {
  if (value === null) {
    throw refusal(name, "is null, which the gateway can't be sent");
  }
  if (value.kind === "object") {
    if (endsInKey(name)) {
      throw refusal(name, openBracket);
    }
    for (const [field, member] of value.members) {
      spread(form, `${name}.${field.wire}`, member);
    }
  } else if (value.kind === "scalar" || (value.kind === "list" ? value.isJson : value.isGeneric)) {
    form.add([name, textOf(value)]);
  } else if (value.kind === "list") {
    spreadList(form, name, value);
  } else {
    for (const [key, item] of value.entries) {
      checkKey(name, key);
      spreadItem(form, `${name}[${key}]`, item);
    }
  }
}

function checkKey(name: string, key: string): void {
  const path = `${name}[${key}]`;
  if (key.includes("]")) {
    throw refusal(path, 'has a key with "]", where the gateway would cut it');
  }
  if (/^(["'])(?:.*\1)?$/s.test(key)) {
    throw refusal(path, "has quotes around its key, which the gateway would strip");
  }
  if ([...key.matchAll(/\./g)].some((dot) => !endsInKey(`${name}[${key.slice(0, dot.index)}`))) {
    throw refusal(path, openBracket);
  }
}

/** Reports whether Rop would take a dot after the name for part of a key. It only counts brackets. */
function endsInKey(name: string): boolean {
  return name.replace(/[^[\]]/g, "").length % 2 === 1;
}

function spreadList(form: Form, name: string, list: ListValue): void {
  const texts = list.ofScalars ? list.items.map(textOf) : undefined;
  if (texts && !texts.some((text) => changedBySplitting.test(text))) {
    form.add([name, texts.join(",")]);
    return;
  }
  if (list.items.length > maxIndexedItems) {
    throw refusal(name, `has more than the ${maxIndexedItems} items that the gateway can take`);
  }
  for (const [index, item] of list.items.entries()) {
    // Rop fills a gap before a later item with an empty one.
    const add = index < list.items.length - 1 ? spread : spreadItem;
    add(form, `${name}[${index}]`, item);
  }
}

function spreadItem(form: Form, name: string, item: Value): void {
  const before = form.params.length;
  spread(form, name, item);
  if (form.params.length === before) {
    throw refusal(name, "is empty, so the gateway would not see it");
  }
}
