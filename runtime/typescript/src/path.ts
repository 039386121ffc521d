import { refusal } from "./checks.js";
import type { Profile } from "./profile.js";
import { fillTemplate } from "./sign.js";

const safePath = /^(?:\/[\w~-]+(?:\.[\w~-]+)*)*\/?$/;

/**
 * Returns a function that adds a call's path to the gateway's address, and refuses a path that could
 * lead anywhere else. The template may hold `{method}`, `{method/}`, `{version}` and `{appKey}`.
 */
export function pathFrom(template: string): NonNullable<Profile["addPath"]> {
  return (url, call) => {
    const values = { ...call, method: call.method.replace(/^\//, ""), secret: "" };
    const path = fillTemplate(template, values, "");
    if (!safePath.test(path)) {
      const rule = "words of ASCII letters, digits, _, - and ~ between single dots and slashes";
      throw refusal(`the path ${JSON.stringify(path)}`, `must be ${rule}`);
    }
    return url.replace(/\/+$/, "") + path;
  };
}
