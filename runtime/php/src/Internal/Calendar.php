<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/**
 * Writes and reads times in the platform's zone.
 *
 * An instant is in Unix seconds. A wall time is what the platform's clocks show, as seconds since they showed 1970.
 *
 * @internal
 */
final class Calendar
{
    private const ISO = '/^(?<yyyy>[0-9]{4})-(?<MM>[0-9]{2})-(?<dd>[0-9]{2})'
        . '(?:[T ](?<HH>[0-9]{2}):(?<mm>[0-9]{2}):(?<ss>[0-9]{2})(?:\.(?<SSS>[0-9]++))?)?'
        . '(?: ?' . DatePattern::OFFSET . ')?$/D';

    /** MySQL writes an unset time as 0000-00-00. */
    private const MYSQL_ZERO = '~^0000[-/]?00[-/]?00(?:0*$|[ T])~D';

    private const YEAR_1 = -62_135_596_800;
    private const YEAR_10000 = 253_402_300_800;

    /** @var \WeakMap<Profile, self>|null */
    private static ?\WeakMap $byProfile = null;

    private readonly \DateTimeImmutable $epoch;

    public function __construct(private readonly Zone $zone, private readonly string $defaultFormat)
    {
        $this->epoch = new \DateTimeImmutable('@0');
    }

    public static function of(Profile $profile): self
    {
        self::$byProfile ??= new \WeakMap();

        return self::$byProfile[$profile]
            ??= new self(new Zone($profile->utcOffset, $profile->zoneChanges), $profile->dateFormat);
    }

    public static function isUnix(?string $format): bool
    {
        return $format === Profile::UNIX_SECONDS || $format === Profile::UNIX_MILLIS;
    }

    /**
     * Returns the format that a value has even inside JSON or XML, or null if those use their usual form.
     *
     * If the platform uses Unix timestamps, so does every time that has no format of its own.
     */
    public function nestedFormat(Type $type): ?string
    {
        $isUnixTime = $type->kind === Kind::DateTime && self::isUnix($this->defaultFormat);

        return $type->format ?? ($isUnixTime ? $this->defaultFormat : null);
    }

    public function timeText(\DateTimeInterface $time, ?string $format): string
    {
        $instant = $time->getTimestamp();

        return $this->write($format, $instant, (int) $time->format('u'), $this->zone->offsetAt($instant));
    }

    /** Writes the day that the time has in its own zone, as midnight in the platform's. */
    public function dateText(\DateTimeInterface $time, ?string $format): string
    {
        $wall = self::inRange(self::midnight($time->getTimestamp() + $time->getOffset()));
        $offset = $this->zone->offsetAt($wall, isWall: true);

        return $this->write($format ?? 'yyyy-MM-dd', $wall - $offset, 0, $offset);
    }

    /** Writes an xs:dateTime in the platform's standard time. */
    public function xmlText(\DateTimeInterface $time): string
    {
        self::inRange($time->getTimestamp() + $this->zone->offsetAt($time->getTimestamp()));
        $standard = \DateTimeImmutable::createFromInterface($time)->setTimezone($this->zone->fixed());

        return str_replace('.000', '', $standard->format('Y-m-d\TH:i:s.vP'));
    }

    /**
     * Returns a time in the platform's zone. A date is the day as it is written, at midnight in that zone.
     *
     * @param bool $isNumber Whether the text was a JSON number, which only the value's own pattern may match.
     *
     * @throws ValueFault
     */
    public function read(Type $type, string $text, bool $isNumber): ?\DateTimeImmutable
    {
        if (preg_match(self::MYSQL_ZERO, $text) === 1) {
            return null;
        }
        $parsed = $type->format === null ? null : $this->parse($text, $type->format);
        if (!$isNumber || self::isUnix($this->defaultFormat)) {
            $parsed ??= $this->parse($text, $this->defaultFormat) ?? $this->match($text, self::ISO);
        }
        $parsed ??= $this->parse($text, Profile::UNIX_MILLIS) ?? throw new ValueFault('is not a time');
        [$wall, $micros, $offset] = $parsed;
        if ($type->kind === Kind::Date) {
            $zone = $this->zone->fixed($this->zone->offsetAt(self::midnight($wall), isWall: true));

            return $this->utc(self::midnight($wall) - $zone->getOffset($this->epoch), 0)->setTimezone($zone);
        }
        $instant = $wall - ($offset ?? $this->zone->offsetAt($wall, isWall: true));

        return $this->utc($instant, $micros)->setTimezone($this->zone->fixed($this->zone->offsetAt($instant)));
    }

    private function write(?string $format, int $instant, int $micros, int $offset): string
    {
        $wall = self::inRange($instant + $offset);
        $format ??= $this->defaultFormat;
        if (self::isUnix($format)) {
            return (string) ($format === Profile::UNIX_SECONDS ? $instant : $instant * 1000 + intdiv($micros, 1000));
        }
        $pattern = DatePattern::of($format);
        // A pattern can't write the seconds of an old offset. They are dropped, and the instant stays the same.
        $time = str_contains($pattern->regex, DatePattern::OFFSET)
            ? $this->utc($instant, $micros)->setTimezone($this->zone->fixed($offset - $offset % 60))
            : $this->utc($wall, $micros);

        return $time->format($pattern->format);
    }

    /** @return array{int, int, int|null}|null The wall time, its microseconds, and its offset if that is known. */
    private function parse(string $text, string $format): ?array
    {
        if (!self::isUnix($format)) {
            return $this->match($text, DatePattern::of($format)->regex);
        }
        try {
            $ticks = Numbers::toInt($text);
            $perSecond = $format === Profile::UNIX_MILLIS ? 1000 : 1;
            $instant = intdiv($ticks, $perSecond) - ($ticks % $perSecond < 0 ? 1 : 0);
            $offset = $this->zone->offsetAt($instant);

            return [self::inRange($instant + $offset), ($ticks - $instant * $perSecond) * 1000, $offset];
        } catch (ValueFault) {
            return null;
        }
    }

    /** @return array{int, int, int|null}|null As parse returns. A missing unit is that of midnight on 1970-01-01. */
    private function match(string $text, string $regex): ?array
    {
        if (preg_match($regex, $text, $parts, PREG_UNMATCHED_AS_NULL) !== 1) {
            return null;
        }
        [$year, $month, $day] = [(int) ($parts['yyyy'] ?? 1970), (int) ($parts['MM'] ?? 1), (int) ($parts['dd'] ?? 1)];
        [$hour, $minute, $second] = [(int) ($parts['HH'] ?? 0), (int) ($parts['mm'] ?? 0), (int) ($parts['ss'] ?? 0)];
        if (!checkdate($month, $day, $year) || $hour > 23 || $minute > 59 || $second > 59) {
            return null;
        }
        $wall = $this->epoch->setDate($year, $month, $day)->getTimestamp() + $hour * 3600 + $minute * 60 + $second;
        $offset = isset($parts['offset']) ? (new \DateTimeZone($parts['offset']))->getOffset($this->epoch) : null;

        return [$wall, (int) substr(($parts['SSS'] ?? '') . '000000', 0, 6), $offset];
    }

    private static function inRange(int|float $wall): int
    {
        return $wall >= self::YEAR_1 && $wall < self::YEAR_10000
            ? (int) $wall
            : throw new ValueFault('is outside the years 1 to 9999');
    }

    private static function midnight(int|float $wall): int|float
    {
        return $wall - ((int) $wall % 86400 + 86400) % 86400;
    }

    /** Most times are whole seconds, and setTimestamp is much quicker than parsing. */
    private function utc(int $seconds, int $micros): \DateTimeImmutable
    {
        return $micros === 0
            ? $this->epoch->setTimestamp($seconds)
            : \DateTimeImmutable::createFromFormat('U.u', sprintf('%d.%06d', $seconds, $micros));
    }
}
