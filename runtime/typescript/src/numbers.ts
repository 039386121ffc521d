const decimalSyntax = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const smallInteger = /^(?:0|-?[1-9]\d{0,17})$/;
const maxExponent = 1000;

/** Writes a decimal with no exponent, keeping its trailing zeros. */
export function plainDecimal(text: string): string | undefined {
  const match = decimalSyntax.exec(text);
  const exponent = Number(match?.[4] ?? 0);
  if (!match || Math.abs(exponent) > maxExponent) {
    return undefined;
  }
  const [, sign, before = "", after = ""] = match;
  const point = before.length + exponent;
  const digits = "0".repeat(Math.max(-point, 0)) + (before + after).padEnd(point, "0");
  const whole = digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const fraction = digits.slice(Math.max(point, 0));
  const minus = sign === "-" && /[1-9]/.test(digits) ? "-" : "";
  return fraction === "" ? minus + whole : `${minus}${whole}.${fraction}`;
}

/** Writes the shortest digits that round-trip, with no exponent. */
export function plainDouble(value: number): string | undefined {
  return Object.is(value, -0) ? "-0" : plainDecimal(String(value));
}

export function parseDouble(text: string): number | undefined {
  const value = Number(text);
  return Number.isFinite(value) && decimalSyntax.test(text) ? value : undefined;
}

/** Reads any exact spelling of a signed integer of that many bits, such as `12` or `1.2E1`. */
export function parseInteger(text: string, bits: 32 | 64): bigint | undefined {
  const digits = smallInteger.test(text)
    ? text
    : /^(-?\d{1,19})(?:\.0+)?$/.exec(plainDecimal(text) ?? "")?.[1];
  if (digits === undefined) {
    return undefined;
  }
  const value = BigInt(digits);
  return BigInt.asIntN(bits, value) === value ? value : undefined;
}

/** Compares two plain decimals exactly, and returns -1, 0 or 1. */
export function compareDecimals(a: string, b: string): number {
  const rough = Math.sign(Number(a) - Number(b));
  if (rough === 1 || rough === -1) {
    return rough;
  }
  const places = Math.max(a.length, b.length);
  const difference = scaled(a, places) - scaled(b, places);
  return Number(difference > 0n) - Number(difference < 0n);
}

function scaled(text: string, places: number): bigint {
  const [whole, fraction = ""] = text.split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}
