import { sentTwice } from "./params.js";
import type { Pack } from "./profile.js";
import { writeObject } from "./write-json.js";

/**
 * Describes a gateway that takes the business parameters as one JSON object, in the parameter `name`.
 * Those in `unpacked` go beside it, and `isEncoded` has the JSON URL-encoded before it is signed.
 */
export function packInto(
  name: string,
  { unpacked = [], isEncoded = false }: { unpacked?: readonly string[]; isEncoded?: boolean } = {},
): Pack {
  return {
    holds: (param) => !unpacked.includes(param),
    write(members, uploads) {
      const names = [...uploads.map(([field]) => field.wire), ...members.map(([key]) => key)];
      const repeated = names.find((key, index) => names.indexOf(key) < index);
      if (repeated !== undefined) {
        throw sentTwice(repeated);
      }
      // The keys are sorted, since a gateway may sort them again before it checks the signature.
      const json = writeObject(members, true);
      return [name, isEncoded ? formEncoded(json) : json];
    },
  };
}

/** The encoded text is signed, so it must be spelt exactly as the gateway spells it. */
function formEncoded(text: string): string {
  return encodeURIComponent(text).replace(/%20|[!'()*]/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
