<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Converts and compares numbers by their digits, so that none is rounded.
 *
 * @internal
 */
final class Numbers
{
    private const SYNTAX = '/^([+-]?)(?=\.?[0-9])([0-9]*+)(?:\.([0-9]*+))?(?:[eE]([+-]?[0-9]++))?$/D';
    private const MAX_EXPONENT = 1000;

    public static function isNumber(string $text): bool
    {
        return preg_match(self::SYNTAX, $text) === 1;
    }

    /**
     * Rewrites a number with no exponent, plus sign, extra leading zero or negative zero. Trailing zeros stay.
     *
     * @throws ValueFault
     */
    public static function plain(string $text): string
    {
        if (preg_match(self::SYNTAX, $text, $parts) !== 1) {
            throw new ValueFault('is not a number');
        }
        $exponent = (float) ($parts[4] ?? 0);
        if (abs($exponent) > self::MAX_EXPONENT) {
            throw new ValueFault('has an exponent beyond ' . self::MAX_EXPONENT);
        }
        $digits = $parts[2] . ($parts[3] ?? '');
        $point = \strlen($parts[2]) + (int) $exponent;
        $digits = str_repeat('0', max(-$point, 0)) . str_pad($digits, $point, '0');
        $whole = ltrim(substr($digits, 0, max($point, 0)), '0');
        $fraction = substr($digits, max($point, 0));
        $sign = $parts[1] === '-' && trim($digits, '0') !== '' ? '-' : '';

        return $sign . ($whole === '' ? '0' : $whole) . ($fraction === '' ? '' : ".$fraction");
    }

    /** @throws ValueFault */
    public static function ofFloat(float $value): string
    {
        if (!is_finite($value)) {
            throw new ValueFault('is not a finite number');
        }
        // A precision of -1 gives the shortest digits that round-trip, and H ignores the locale.
        $text = sprintf('%.*H', -1, $value);

        return str_contains($text, 'E') ? self::plain(str_replace('.0E', 'E', $text)) : $text;
    }

    /** @throws ValueFault */
    public static function toInt(string $text): int
    {
        if ((string) (int) $text === $text) {
            return (int) $text;
        }
        [$whole, $fraction] = explode('.', self::plain($text) . '.');
        if (trim($fraction, '0') !== '') {
            throw new ValueFault('is not an integer');
        }

        return (string) (int) $whole === $whole ? (int) $whole : throw new ValueFault('does not fit in 64 bits');
    }

    /** @throws ValueFault */
    public static function int32(int $value): int
    {
        return $value >= -0x80000000 && $value <= 0x7FFFFFFF ? $value : throw new ValueFault('does not fit in 32 bits');
    }

    /** Orders two numbers as <=> does, but with no rounding. */
    public static function compare(int|string $a, int|string $b): int
    {
        if (\is_int($a) && \is_int($b)) {
            return $a <=> $b;
        }
        [$a, $b] = [self::plain((string) $a), self::plain((string) $b)];
        $sign = $a[0] === '-' ? -1 : 1;
        if (($a[0] === '-') !== ($b[0] === '-')) {
            return $sign;
        }
        [$wholeA, $fractionA] = explode('.', "$a.");
        [$wholeB, $fractionB] = explode('.', "$b.");
        $order = \strlen($wholeA) <=> \strlen($wholeB)
            ?: strcmp($wholeA . rtrim($fractionA, '0'), $wholeB . rtrim($fractionB, '0')) <=> 0;

        return $sign * $order;
    }
}
