import type { Digest } from "./profile.js";
import { sign, signedText } from "./sign.js";
import { isBlank } from "./text.js";
import { type Message, refused, textOf, valueAt } from "./webhook-message.js";
import type { Verify, WebhookRules } from "./webhook-types.js";

/** What a receiver checks signatures with. */
export interface Keys {
  readonly appKey: string;
  readonly secret: string;
  readonly verify: Verify;
}

/** Checks the signature, and returns the message without the pairs that it doesn't cover. */
export async function verified(whole: Message, rules: WebhookRules, keys: Keys): Promise<Message> {
  const signature = textOf(valueAt(whole, rules.sign));
  if (signature === "") {
    throw refused(`it has no signature at ${rules.sign}`);
  }
  const { text, output, unsigned = [] } = rules.signature;
  const signable = [...whole.pairs].filter(([name, value]) => {
    const isSkipped = rules.blank === "skip" ? isBlank(value) : rules.blank === "empty" && !value;
    return text.includes("{pairs}") && name !== "" && name !== rules.sign && !isSkipped;
  });
  // Alipay leaves sign_type out of some signatures and not of others, so both ways are tried.
  for (const leftOut of unsigned.length > 0 ? [unsigned, []] : [unsigned]) {
    const pairs = new Map(signable.filter(([name]) => !leftOut.includes(name)));
    const message = { ...whole, pairs };
    if (await keys.verify(textToSign(message, rules, keys), signature, output)) {
      return message;
    }
  }
  throw refused("its signature is wrong: check the key, and pass the body and query as they came");
}

/** Fills the template in one pass, so that nothing in the body is taken for a placeholder. */
function textToSign(message: Message, rules: WebhookRules, keys: Keys): string {
  const context = { ...keys, method: textOf(valueAt(message, rules.type)), version: "" };
  return rules.signature.text.replace(/\{[A-Za-z/]+\}/g, (text) => {
    if (text === "{body}" || text === "{url}") {
      return text === "{body}" ? message.body : message.url;
    }
    return signedText({ ...rules.signature, text }, context, [...message.pairs]);
  });
}

/** Checks a signature by making it again. */
export function secretVerifier(digest: Digest, secret: string): Verify {
  const context = { secret, appKey: "", method: "", version: "" };
  return async (text, given, output) => {
    // These rules make the signer hash the one value as it is.
    const signature = { text: "{pairs}", pair: "{value}", output };
    const right = await sign({ digest, signature }, context, [["", text]]);
    // Every character is compared, so that the time taken doesn't show where the first wrong one is.
    let difference = right.length ^ given.length;
    for (let i = 0; i < right.length; i++) {
      difference |= right.charCodeAt(i) ^ given.charCodeAt(i);
    }
    return difference === 0;
  };
}
