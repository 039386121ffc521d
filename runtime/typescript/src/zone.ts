import type { Zone } from "./time.js";

/**
 * Returns a zone whose offset changes. `changes` lists each change in order, as Unix seconds and the
 * new offset in seconds: `515527200:32400`. Standard time holds until the first of them.
 */
export function changingZone(standardMinutes: number, changes: string): Zone {
  const standard = standardMinutes * 60_000;
  const periods = Array.from(changes.matchAll(/(-?\d+):(-?\d+)/g), ([, start, offset]) => ({
    start: Number(start) * 1000,
    offset: Number(offset) * 1000,
  }));
  return {
    standardMinutes,
    offsetAt: (millis) => periods.findLast(({ start }) => start <= millis)?.offset ?? standard,
    // As in Java, a local time that occurs twice is the later, and one that is skipped keeps the
    // offset from before the change.
    offsetOfLocal: (local) =>
      periods.findLast(({ start, offset }) => start + offset <= local)?.offset ?? standard,
  };
}
