<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Profile;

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

    private readonly \DateTimeZone $zone;

    public function __construct(private readonly Profile $profile)
    {
        $sign = $profile->utcOffset < 0 ? '-' : '+';
        $this->zone = new \DateTimeZone($sign . gmdate('H:i', abs($profile->utcOffset)));
    }

    /** Returns the value of the timestamp parameter. */
    public function timestamp(): string
    {
        $now = new \DateTimeImmutable('now', $this->zone);

        return match ($this->profile->timestamp) {
            '' => '',
            Profile::UNIX_SECONDS => (string) $now->getTimestamp(),
            Profile::UNIX_MILLIS => (string) $this->millis($now),
            default => $this->timeText($now, $this->profile->timestamp),
        };
    }

    public function timeText(\DateTimeInterface $time, ?string $format): string
    {
        return DatePattern::of($format ?? $this->profile->dateFormat)->format($this->local($time));
    }

    /** Writes the day that the time has in its own zone. */
    public function dateText(\DateTimeInterface $time, ?string $format): string
    {
        return DatePattern::of($format ?? 'yyyy-MM-dd')->format(self::inRange($this->dayOf($time)));
    }

    public function xmlText(\DateTimeInterface $time): string
    {
        return str_replace('.000', '', $this->local($time)->format('Y-m-d\TH:i:s.vP'));
    }

    public function millis(\DateTimeInterface $time): int
    {
        return $this->local($time)->getTimestamp() * 1000 + (int) $time->format('v');
    }

    /** @throws ValueFault */
    public function readTime(string $text, ?string $format, bool $isNumber): \DateTimeImmutable
    {
        return $this->read($text, $format, $isNumber)->setTimezone($this->zone);
    }

    /**
     * Returns the day as written, at midnight in the platform's zone.
     *
     * @throws ValueFault
     */
    public function readDate(string $text, ?string $format, bool $isNumber): \DateTimeImmutable
    {
        return $this->dayOf($this->read($text, $format, $isNumber));
    }

    private function read(string $text, ?string $format, bool $isNumber): \DateTimeImmutable
    {
        $time = $format === null ? null : $this->readPattern($text, $format);
        if (!$isNumber) {
            $time ??= $this->readPattern($text, $this->profile->dateFormat) ?? $this->readIso($text);
        }

        return $time ?? $this->readMillis($text);
    }

    private function readPattern(string $text, string $format): ?\DateTimeImmutable
    {
        $units = DatePattern::of($format)->match($text);

        return $units === null ? null : self::build($units, ($units['SSS'] ?? 0) * 1000, $this->zone);
    }

    private function readIso(string $text): ?\DateTimeImmutable
    {
        if (preg_match(self::ISO, $text, $parts, PREG_UNMATCHED_AS_NULL) !== 1) {
            return null;
        }
        $micros = (int) substr(str_pad($parts['fraction'] ?? '', 6, '0'), 0, 6);
        $zone = $parts['offset'] === null ? $this->zone : new \DateTimeZone($parts['offset']);

        return self::build(array_map(intval(...), $parts), $micros, $zone);
    }

    private function readMillis(string $text): \DateTimeImmutable
    {
        try {
            $millis = Numbers::toInt($text);
        } catch (ValueFault) {
            throw new ValueFault('is not a time');
        }
        $fraction = ($millis % 1000 + 1000) % 1000;
        $seconds = intdiv($millis, 1000) - ($millis % 1000 < 0 ? 1 : 0);
        $time = \DateTimeImmutable::createFromFormat('U.v', sprintf('%d.%03d', $seconds, $fraction));

        return $this->local($time ?: throw new ValueFault('is not a time'));
    }

    /** @param array<array-key, int> $units */
    private static function build(array $units, int $micros, \DateTimeZone $zone): ?\DateTimeImmutable
    {
        $units += ['yyyy' => 1970, 'MM' => 1, 'dd' => 1, 'HH' => 0, 'mm' => 0, 'ss' => 0];
        $isDay = checkdate($units['MM'], $units['dd'], $units['yyyy']);
        if (!$isDay || $units['HH'] > 23 || $units['mm'] > 59 || $units['ss'] > 59) {
            return null;
        }

        return (new \DateTimeImmutable('1970-01-01', $zone))
            ->setDate($units['yyyy'], $units['MM'], $units['dd'])
            ->setTime($units['HH'], $units['mm'], $units['ss'], $micros);
    }

    private function dayOf(\DateTimeInterface $time): \DateTimeImmutable
    {
        return (new \DateTimeImmutable('1970-01-01', $this->zone))
            ->setDate((int) $time->format('Y'), (int) $time->format('n'), (int) $time->format('j'));
    }

    private function local(\DateTimeInterface $time): \DateTimeImmutable
    {
        return self::inRange(\DateTimeImmutable::createFromInterface($time)->setTimezone($this->zone));
    }

    private static function inRange(\DateTimeImmutable $time): \DateTimeImmutable
    {
        $year = (int) $time->format('Y');

        return $year >= 1 && $year <= 9999 ? $time : throw new ValueFault('is outside the years 1 to 9999');
    }
}
