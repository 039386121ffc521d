import { once } from "./patterns.js";
import type { Profile } from "./profile.js";

/** From the moment `at`, a zone is `offset` ahead of UTC. Both are in milliseconds. */
interface Change {
  readonly at: number;
  readonly offset: number;
}

const parseChanges = once((text): readonly Change[] =>
  Array.from(text.matchAll(/(-?\d+):(-?\d+)/g), ([, at, offset]) => ({
    at: Number(at) * 1000,
    offset: Number(offset) * 1000,
  })),
);

function changesOf(profile: Profile): readonly Change[] {
  return parseChanges(profile.zoneChanges ?? "");
}

export function standardOffset(profile: Profile): number {
  return profile.utcOffsetMinutes * 60_000;
}

/** Returns the platform's offset at a moment. */
export function offsetAt(millis: number, profile: Profile): number {
  return changesOf(profile).findLast(({ at }) => at <= millis)?.offset ?? standardOffset(profile);
}

/**
 * Returns the moment when the platform's clocks show what UTC's show at `shown`. As in Java, a time
 * that occurs twice is the later, and one that is skipped keeps the offset from before.
 */
export function whenClocksShow(shown: number, profile: Profile): number {
  const change = changesOf(profile).findLast(({ at, offset }) => at + offset <= shown);
  return shown - (change?.offset ?? standardOffset(profile));
}
