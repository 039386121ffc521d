import { RefusedError } from "./errors.js";
import { memoize } from "./patterns.js";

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

/** A literal, or an index into a WallTime. */
type PatternPart = string | number;

export const isoDate = "yyyy-MM-dd";

/** The date formats that count from 1970, with the milliseconds in one step of each. */
export const unixFormats: ReadonlyMap<string | undefined, number> = new Map([
  ["unix", 1000],
  ["unix-ms", 1],
]);

const units = ["yyyy", "MM", "dd", "HH", "mm", "ss", "SSS"];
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

function widthOf(unit: number): number {
  return units[unit]?.length ?? 0;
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

/** Returns the instant at which the zone's clocks show a time, in Unix milliseconds. */
export function instantOf(wall: WallTime, zone: Zone): number {
  const local = unixMillis(wall, 0);
  return local - zone.offsetOfLocal(local);
}

/** Date carries 30 February over into March, which the round trip shows. */
function exists(wall: WallTime): boolean {
  return wallTime(unixMillis(wall, 0), 0)?.every((value, unit) => value === wall[unit]) ?? false;
}

export function formatTime(wall: WallTime, pattern: string): string {
  let text = "";
  for (const part of partsOf(pattern)) {
    text += typeof part === "string" ? part : String(wall[part]).padStart(widthOf(part), "0");
  }
  return text;
}

/** Writes a moment in any date format, unless it is outside the years 1 to 9999. */
export function formatInstant(millis: number, format: string, zone: Zone): string | undefined {
  const wall = wallTime(millis, zone.offsetAt(millis));
  const step = unixFormats.get(format);
  return wall && (step ? String(Math.floor(millis / step)) : formatTime(wall, format));
}

/** Reads text that fits the pattern exactly. What the pattern lacks is taken from the epoch. */
export function parseTime(text: string, pattern: string): WallTime | undefined {
  const wall = [...epoch];
  let at = 0;
  for (const part of partsOf(pattern)) {
    const width = typeof part === "string" ? part.length : widthOf(part);
    const piece = text.slice(at, at + width);
    at += width;
    if (typeof part === "number" && /^\d+$/.test(piece)) {
      wall[part] = Number(piece);
    } else if (piece !== part) {
      return undefined;
    }
  }
  return at === text.length && exists(wall) ? wall : undefined;
}

export function formatXsDateTime(millis: number, offsetMinutes: number): string {
  const wall = wallTime(millis, offsetMinutes * millisPerMinute) ?? [];
  const time = formatTime(wall, `yyyy-MM-dd'T'HH:mm:ss${wall.at(-1) === 0 ? "" : ".SSS"}`);
  const size = Math.abs(offsetMinutes);
  const [hours, minutes] = [Math.floor(size / 60), size % 60].map((n) => `${n}`.padStart(2, "0"));
  return `${time}${offsetMinutes < 0 ? "-" : "+"}${hours}:${minutes}`;
}

/** A time as a reply wrote it, perhaps with an offset of its own. */
export interface WrittenTime {
  readonly wall: WallTime;
  readonly offset?: number;
}

const xsDateTime =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?)?(Z|([+-])(\d\d):?([0-5]\d))?$/;
const widestOffset = 14 * 60;

/** Reads xs:dateTime or xs:date, also with a space for the T or with no colon in the offset. */
export function parseXsDateTime(text: string): WrittenTime | undefined {
  const [, day, clock = "00:00:00", fraction = "", zone, sign, hours = 0, minutes = 0] =
    xsDateTime.exec(text) ?? [];
  const millis = fraction.slice(0, 3).padEnd(3, "0");
  const wall = day && parseTime(`${day} ${clock}.${millis}`, "yyyy-MM-dd HH:mm:ss.SSS");
  const offset = Number(hours) * 60 + Number(minutes);
  if (!wall || offset > widestOffset) {
    return undefined;
  }
  return zone ? { wall, offset: (sign === "-" ? -offset : offset) * millisPerMinute } : { wall };
}
