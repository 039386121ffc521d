import { refusal } from "./checks.js";
import type { ParamEncoder } from "./params.js";
import { textOf } from "./write-json.js";

/** Sends each value as one parameter: a list of scalars joined by commas, and any other as JSON. */
export const nestedAsJson: ParamEncoder = (form, field, value) => {
  if (value?.kind !== "list" || !value.ofScalars || value.isJson) {
    form.add([field.wire, textOf(value)]);
    return;
  }
  const items = value.items.map(textOf);
  const index = items.findIndex((item) => item.includes(","));
  if (index >= 0) {
    throw refusal(`${field.name}[${index}]`, "has a comma, where the gateway would split it");
  }
  form.add([field.wire, items.join(",")]);
};
