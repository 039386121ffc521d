<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * The platform's offsets from UTC in seconds, with no help from a zone database.
 *
 * A wall time is what the platform's clocks show, as seconds since they showed 1970.
 *
 * @internal
 */
final class Zone
{
    /** @var array<int, int> Each offset by the instant at which it starts, the latest first. */
    private readonly array $changes;

    /** @var array<int, \DateTimeZone> */
    private array $fixed = [];

    /** Takes the utcOffset and zoneChanges of a Profile. */
    public function __construct(private readonly int $standard, string $zoneChanges)
    {
        $changes = [];
        foreach (array_filter(explode(' ', $zoneChanges)) as $change) {
            if (preg_match('/^(-?[0-9]{1,12}):(-?[0-9]{1,5})$/D', $change, $parts) !== 1) {
                throw new RefusedException("The zone change $change is not like 515527200:32400.");
            }
            $changes[(int) $parts[1]] = (int) $parts[2];
        }
        krsort($changes);
        $this->changes = $changes;
    }

    /** As in Java, a wall time that occurs twice is the later, and one that is skipped keeps the offset from before. */
    public function offsetAt(int $seconds, bool $isWall = false): int
    {
        foreach ($this->changes as $start => $offset) {
            if ($start + ($isWall ? $offset : 0) <= $seconds) {
                return $offset;
            }
        }

        return $this->standard;
    }

    /** Returns a zone with one offset. Standard time replaces an offset with seconds, which RFC 3339 can't write. */
    public function fixed(?int $offset = null): \DateTimeZone
    {
        $offset = $offset === null || $offset % 60 !== 0 ? $this->standard : $offset;

        return $this->fixed[$offset] ??= new \DateTimeZone(($offset < 0 ? '-' : '+') . gmdate('H:i', abs($offset)));
    }
}
