import { type BodyEncoder, bodyOf } from "./body.js";
import { byName } from "./sign.js";

const jsonType = "application/json;charset=UTF-8";

/** Writes the parameters as one JSON object, sorted by name. */
export const jsonBody: BodyEncoder = async (params) => {
  const members = params.toSorted(byName).map(([name, value, isJson]) => {
    return `${JSON.stringify(name)}:${isJson ? value : JSON.stringify(value)}`;
  });
  return bodyOf(jsonType, [`{${members.join(",")}}`]);
};

/** Writes the JSON that holds all business parameters, which is the body's only parameter. */
export const packBody: BodyEncoder = async (params) => {
  return bodyOf(jsonType, [params.map(([, json]) => json).join("")]);
};
