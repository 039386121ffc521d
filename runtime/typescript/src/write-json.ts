import type { Value } from "./value.js";

export function writeJson(value: Value): string {
  if (value === null) {
    return "null";
  }
  switch (value.kind) {
    case "scalar":
      return value.json ?? JSON.stringify(value.text);
    case "list":
      return `[${value.items.map(writeJson).join(",")}]`;
    case "map":
      return `{${value.entries.map(([key, item]) => writeMember(key, item)).join(",")}}`;
    case "object":
      return `{${value.members.map(([field, item]) => writeMember(field.wire, item)).join(",")}}`;
  }
}

function writeMember(key: string, value: Value): string {
  return `${JSON.stringify(key)}:${writeJson(value)}`;
}
