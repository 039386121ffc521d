import { RefusedError } from "./errors.js";
import { memoize } from "./memoize.js";
import { parseInteger } from "./numbers.js";

/** The platform's time zone. Its functions return milliseconds ahead of UTC. */
export interface Zone {
  readonly standardMinutes: number;
  offsetAt(unixMillis: number): number;
  /** Takes a local time, counted as if it were in UTC. */
  offsetOfLocal(localMillis: number): number;
}

export function fixedZone(standardMinutes: number): Zone {
  const offset = (): number => standardMinutes * millisPerMinute;
  return { standardMinutes, offsetAt: offset, offsetOfLocal: offset };
}

/** What a calendar and a clock show, with no zone: year, month, day and so on to milliseconds. */
export type WallTime = readonly number[];

/** A time as a text gave it, perhaps with an offset from UTC in milliseconds. */
export interface WrittenTime {
  readonly wall: WallTime;
  readonly offset: number | undefined;
}

/** A literal, or an index into `units`. */
type PatternPart = string | number;

export const isoDate = "yyyy-MM-dd";

/** The date formats that are Unix timestamps, each with the milliseconds in its unit. */
export const unixFormats: ReadonlyMap<string | undefined, number> = new Map([
  ["unix", 1000],
  ["unix-ms", 1],
]);

/** The letters of a date pattern: one for each number of a WallTime, and then two for an offset. */
const units = ["yyyy", "MM", "dd", "HH", "mm", "ss", "SSS", "XXX", "Z"];
const epoch: WallTime = [1970, 1, 1, 0, 0, 0, 0];
const millisPerMinute = 60_000;
const partsOf = memoize(parsePattern);

function parsePattern(pattern: string): PatternPart[] {
  const parts: PatternPart[] = [];
  let quoted = false;
  for (const [token, letter] of pattern.matchAll(/''|([A-Za-z])\1*|./gsu)) {
    if (token === "'") {
      quoted = !quoted;
    } else if (quoted || !letter) {
      parts.push(token === "''" ? "'" : token);
    } else if (units.includes(token)) {
      parts.push(units.indexOf(token));
    } else {
      throw new RefusedError(`the date format ${pattern} has ${token}: use ${units.join(", ")}`);
    }
  }
  return parts;
}

function isOffset(part: PatternPart): boolean {
  return typeof part === "number" && part >= epoch.length;
}

/** Returns the time at an offset in milliseconds, unless it is outside the years 1 to 9999. */
export function wallTime(millis: number, offset: number): WallTime | undefined {
  const time = new Date(millis + offset);
  const year = time.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) {
    return undefined;
  }
  return [
    year,
    time.getUTCMonth() + 1,
    time.getUTCDate(),
    time.getUTCHours(),
    time.getUTCMinutes(),
    time.getUTCSeconds(),
    time.getUTCMilliseconds(),
  ];
}

export function unixMillis(wall: WallTime, offset: number): number {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0, milli = 0] = wall;
  const time = new Date(0);
  // Date.UTC would take the years up to 99 for 1900 to 1999.
  time.setUTCFullYear(year, month - 1, day);
  return time.setUTCHours(hour, minute, second, milli) - offset;
}

/** Returns the instant that a written time stands for. One with no offset is in the zone. */
export function instantOf({ wall, offset }: WrittenTime, zone?: Zone): Date {
  const local = unixMillis(wall, 0);
  return new Date(local - (offset ?? zone?.offsetOfLocal(local) ?? 0));
}

/** Reports whether a day exists. Date turns 30 February into a day in March, so a round trip shows it. */
function exists(wall: WallTime): boolean {
  return wallTime(unixMillis(wall, 0), 0)?.every((value, unit) => value === wall[unit]) ?? false;
}

export function formatTime(wall: WallTime, pattern: string, offset = 0): string {
  let text = "";
  for (const part of partsOf(pattern)) {
    if (typeof part === "string") {
      text += part;
    } else if (isOffset(part)) {
      // XXX writes +08:00, or Z for UTC. Z writes +0800.
      const clock = new Date(Math.abs(offset)).toISOString().slice(11, 16);
      const signed = (offset < 0 ? "-" : "+") + clock;
      text += units[part] === "Z" ? signed.replace(":", "") : signed.replace("+00:00", "Z");
    } else {
      text += String(wall[part]).padStart(units[part]?.length ?? 0, "0");
    }
  }
  return text;
}

/** Writes an instant in any date format, or returns undefined outside the years 1 to 9999. */
export function formatInstant(millis: number, format: string, zone: Zone): string | undefined {
  const step = unixFormats.get(format);
  let offset = zone.offsetAt(millis);
  if (!step && partsOf(format).some(isOffset)) {
    // No pattern can write the seconds of an old offset, so the clock moves by them instead.
    offset -= offset % millisPerMinute;
  }
  const wall = wallTime(millis, offset);
  return wall && (step ? String(Math.floor(millis / step)) : formatTime(wall, format, offset));
}

const leadingOffset = /^(?:Z|([+-])(\d\d):?([0-5]\d))/;
const maxOffset = 14 * 60 * millisPerMinute;

/** Reads text that fits the pattern exactly. What the pattern lacks is taken from the epoch. */
export function parseTime(text: string, pattern: string): WrittenTime | undefined {
  const wall = [...epoch];
  let offset: number | undefined;
  let at = 0;
  for (const part of partsOf(pattern)) {
    if (isOffset(part)) {
      const [written, sign, hours = 0, minutes = 0] = leadingOffset.exec(text.slice(at)) ?? [];
      offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * millisPerMinute;
      if (!written || Math.abs(offset) > maxOffset) {
        return undefined;
      }
      at += written.length;
      continue;
    }
    const width = typeof part === "string" ? part.length : (units[part]?.length ?? 0);
    const piece = text.slice(at, at + width);
    at += width;
    if (typeof part === "number" && /^\d+$/.test(piece)) {
      wall[part] = Number(piece);
    } else if (piece !== part) {
      return undefined;
    }
  }
  return at === text.length && exists(wall) ? { wall, offset } : undefined;
}

/** Writes xs:dateTime in the zone's standard time, with milliseconds only if there are any. */
export function formatXsDateTime(millis: number, zone: Zone): string {
  const offset = zone.standardMinutes * millisPerMinute;
  const pattern = `yyyy-MM-dd'T'HH:mm:ss${millis % 1000 === 0 ? "" : ".SSS"}XXX`;
  return formatTime(wallTime(millis, offset) ?? [], pattern, offset).replace(/Z$/, "+00:00");
}

const xsDateTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?)?(?: ?([Z+-].*))?$/;

/** Reads xs:dateTime or xs:date, and also forms such as `2024-02-29 14:59:56 +0700`. */
export function parseXsDateTime(text: string): WrittenTime | undefined {
  const [, day, clock = "00:00:00", fraction = "", offset = ""] = xsDateTime.exec(text) ?? [];
  const normalized = `${day} ${clock}.${fraction.slice(0, 3).padEnd(3, "0")}${offset}`;
  return parseTime(normalized, `yyyy-MM-dd HH:mm:ss.SSS${offset && "XXX"}`);
}

/** Reads a time in the first that fits of its own format, the platform's, xs:dateTime and Unix milliseconds. */
export function parseAnyTime(
  text: string,
  [own, platforms]: (string | undefined)[],
  zone: Zone,
): WrittenTime | undefined {
  const inFormat = (format: string | undefined): WrittenTime | undefined => {
    const step = unixFormats.get(format);
    if (step === undefined) {
      return format ? parseTime(text, format) : undefined;
    }
    const millis = Number(parseInteger(text, 64)) * step;
    const offset = zone.offsetAt(millis);
    const wall = wallTime(millis, offset);
    return wall && { wall, offset };
  };
  return inFormat(own) ?? inFormat(platforms) ?? parseXsDateTime(text) ?? inFormat("unix-ms");
}
