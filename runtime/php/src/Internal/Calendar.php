<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/**
 * Writes and reads times in the platform's zone.
 *
 * @internal
 */
final class Calendar
{
    private const ISO = '/^(?<yyyy>[0-9]{4})-(?<MM>[0-9]{2})-(?<dd>[0-9]{2})'
        . '(?:[T ](?<HH>[0-9]{2}):(?<mm>[0-9]{2}):(?<ss>[0-9]{2})(?:\.(?<fraction>[0-9]++))?)?'
        . '(?<offset>Z|[+-](?:(?:0[0-9]|1[0-3]):?[0-5][0-9]|14:?00))?$/D';

    /** How MySQL writes no time. */
    private const ZERO = '~^0000[-/]?00[-/]?00(?:0*$|[ T])~D';

    private const YEAR_1 = -62_135_596_800;
    private const YEAR_10000 = 253_402_300_800;

    private readonly Zone $zone;
    private readonly \DateTimeImmutable $epoch;

    public function __construct(private readonly Profile $profile)
    {
        $this->zone = new Zone($profile);
        $this->epoch = self::utc(0, 0);
    }

    public static function isCount(?string $format): bool
    {
        return $format === Profile::UNIX_SECONDS || $format === Profile::UNIX_MILLIS;
    }

    /** A platform's count stands as the own format of every time that has none. */
    public function ownFormat(Type $type): ?string
    {
        $platforms = $this->profile->dateFormat;

        return $type->format ?? ($type->kind === Kind::DateTime && self::isCount($platforms) ? $platforms : null);
    }

    public function timeText(\DateTimeInterface $time, ?string $format): string
    {
        return self::write($format ?? $this->profile->dateFormat, $this->wallOf($time), $time);
    }

    /** Writes the day that the time has in its own zone. */
    public function dateText(\DateTimeInterface $time, ?string $format): string
    {
        $wall = self::checked(self::midnight($time->getTimestamp() + $time->getOffset()));

        return self::write($format ?? 'yyyy-MM-dd', $wall, self::utc($wall - $this->zone->offsetAt($wall, true), 0));
    }

    public function xmlText(\DateTimeInterface $time): string
    {
        $this->wallOf($time);
        $standard = \DateTimeImmutable::createFromInterface($time)->setTimezone($this->zone->fixed());

        return str_replace('.000', '', $standard->format('Y-m-d\TH:i:s.vP'));
    }

    /**
     * Returns a time in the platform's zone or, for a date, the day as written at midnight there.
     *
     * @throws ValueFault
     */
    public function read(Type $type, string $text, bool $isNumber): ?\DateTimeImmutable
    {
        if (preg_match(self::ZERO, $text) === 1) {
            return null;
        }
        $platforms = $this->profile->dateFormat;
        $read = $type->format === null ? null : $this->readFormat($text, $type->format);
        if (!$isNumber || self::isCount($platforms)) {
            $read ??= $this->readFormat($text, $platforms) ?? $this->readIso($text);
        }
        $read ??= $this->readFormat($text, Profile::UNIX_MILLIS) ?? throw new ValueFault('is not a time');
        [$wall, $micros, $offset] = $read;
        if ($type->kind === Kind::Date) {
            $zone = $this->zone->fixed($this->zone->offsetAt(self::midnight($wall), true));

            return self::utc(self::midnight($wall) - $zone->getOffset($this->epoch), 0)->setTimezone($zone);
        }
        $instant = $wall - ($offset ?? $this->zone->offsetAt($wall, true));

        return self::utc($instant, $micros)->setTimezone($this->zone->fixed($this->zone->offsetAt($instant)));
    }

    private static function write(string $format, int $wall, \DateTimeInterface $time): string
    {
        return match ($format) {
            Profile::UNIX_SECONDS => (string) $time->getTimestamp(),
            Profile::UNIX_MILLIS => (string) ($time->getTimestamp() * 1000 + (int) $time->format('v')),
            default => DatePattern::of($format)->format(self::utc($wall, (int) $time->format('u'))),
        };
    }

    /** @return array{int, int, int|null}|null The wall time, its microseconds, and its offset if that is known. */
    private function readFormat(string $text, string $format): ?array
    {
        if (!self::isCount($format)) {
            $units = DatePattern::of($format)->match($text);

            return $units === null ? null : $this->build($units, ($units['SSS'] ?? 0) * 1000, null);
        }
        try {
            $count = Numbers::toInt($text);
            $perSecond = $format === Profile::UNIX_MILLIS ? 1000 : 1;
            $instant = intdiv($count, $perSecond) - ($count % $perSecond < 0 ? 1 : 0);
            $offset = $this->zone->offsetAt($instant);

            return [self::checked($instant + $offset), ($count - $instant * $perSecond) * 1000, $offset];
        } catch (ValueFault) {
            return null;
        }
    }

    /** @return array{int, int, int|null}|null */
    private function readIso(string $text): ?array
    {
        if (preg_match(self::ISO, $text, $parts, PREG_UNMATCHED_AS_NULL) !== 1) {
            return null;
        }
        $micros = (int) substr(str_pad($parts['fraction'] ?? '', 6, '0'), 0, 6);
        $offset = $parts['offset'] === null ? null : (new \DateTimeZone($parts['offset']))->getOffset($this->epoch);

        return $this->build(array_map(intval(...), $parts), $micros, $offset);
    }

    /**
     * @param array<array-key, int> $units
     *
     * @return array{int, int, int|null}|null
     */
    private function build(array $units, int $micros, ?int $offset): ?array
    {
        $units += ['yyyy' => 1970, 'MM' => 1, 'dd' => 1, 'HH' => 0, 'mm' => 0, 'ss' => 0];
        $isDay = checkdate($units['MM'], $units['dd'], $units['yyyy']);
        if (!$isDay || $units['HH'] > 23 || $units['mm'] > 59 || $units['ss'] > 59) {
            return null;
        }
        $midnight = $this->epoch->setDate($units['yyyy'], $units['MM'], $units['dd'])->getTimestamp();

        return [$midnight + $units['HH'] * 3600 + $units['mm'] * 60 + $units['ss'], $micros, $offset];
    }

    private function wallOf(\DateTimeInterface $time): int
    {
        return self::checked($time->getTimestamp() + $this->zone->offsetAt($time->getTimestamp()));
    }

    private static function checked(int|float $wall): int
    {
        return $wall >= self::YEAR_1 && $wall < self::YEAR_10000
            ? (int) $wall
            : throw new ValueFault('is outside the years 1 to 9999');
    }

    private static function midnight(int|float $wall): int|float
    {
        return $wall - ((int) $wall % 86400 + 86400) % 86400;
    }

    private static function utc(int $seconds, int $micros): \DateTimeImmutable
    {
        return \DateTimeImmutable::createFromFormat('U.u', sprintf('%d.%06d', $seconds, $micros));
    }
}
