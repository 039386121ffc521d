// Rop binds lists and maps from indexed names, such as lines[0].sku and attrs[color].

import { refusal } from "./checks.js";
import type { Form, ParamEncoder } from "./params.js";
import type { ListValue, Value } from "./value.js";
import { textOf, writeJson } from "./write-json.js";
import { writeXml } from "./write-xml.js";

/** The most items of one list that Rop binds. */
const maxIndexedItems = 256;

/** Rop splits a list at commas and trims the pieces, which would change an item that matches this. */
const changedBySplitting = /^$|,|^[^!-\uffff]|[^!-\uffff]$/;

const openBracket = 'has a key with "[", which would make the gateway misread a dot after it';

/** Sends an object as one parameter in the call's format, and any other value under indexed names. */
export const nestedAsIndexed: ParamEncoder = (form, field, value, format) => {
  if (value?.kind !== "object") {
    flatten(form, field.wire, value);
  } else {
    form.add([
      field.wire,
      format === "xml" ? writeXml(field.xmlName, value, field.name) : writeJson(value),
    ]);
  }
};

/** Adds a value under its name, or under indexed and dotted names that start with that name. */
function flatten(form: Form, name: string, value: Value): void {
  if (value === null) {
    throw refusal(name, "is null, which the gateway can't be sent");
  }
  if (value.kind === "object") {
    if (endsInsideKey(name)) {
      throw refusal(name, openBracket);
    }
    for (const [field, member] of value.members.filter(([, member]) => member !== null)) {
      flatten(form, `${name}.${field.wire}`, member);
    }
  } else if (value.kind === "scalar" || (value.kind === "list" ? value.isJson : value.isGeneric)) {
    form.add([name, textOf(value)]);
  } else if (value.kind === "list") {
    flattenList(form, name, value);
  } else {
    for (const [key, item] of value.entries) {
      checkKey(name, key);
      flattenNonEmpty(form, `${name}[${key}]`, item);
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
  if (
    [...key.matchAll(/\./g)].some((dot) => !endsInsideKey(`${name}[${key.slice(0, dot.index)}`))
  ) {
    throw refusal(path, openBracket);
  }
}

/** Reports whether Rop would take a dot after the name for part of a key. Rop only counts brackets. */
function endsInsideKey(name: string): boolean {
  return name.replace(/[^[\]]/g, "").length % 2 === 1;
}

function flattenList(form: Form, name: string, list: ListValue): void {
  const texts = list.ofScalars ? list.items.map(textOf) : undefined;
  if (texts && !texts.some((text) => changedBySplitting.test(text))) {
    form.add([name, texts.join(",")]);
    return;
  }
  if (list.items.length > maxIndexedItems) {
    throw refusal(name, `has more than the ${maxIndexedItems} items that the gateway can take`);
  }
  for (const [index, item] of list.items.entries()) {
    // Rop fills a gap before a later item with an empty one, so only an empty last item is lost.
    const addItem = index < list.items.length - 1 ? flatten : flattenNonEmpty;
    addItem(form, `${name}[${index}]`, item);
  }
}

function flattenNonEmpty(form: Form, name: string, item: Value): void {
  const before = form.params.length;
  flatten(form, name, item);
  if (form.params.length === before) {
    throw refusal(name, "is empty, so the gateway would not see it");
  }
}
