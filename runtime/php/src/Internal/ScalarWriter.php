<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Number;
use Ropgen\Rop\Type;

/**
 * Turns single values into text. PHP doesn't check what an array holds, so each value's type is checked here.
 *
 * @internal
 */
final class ScalarWriter
{
    /** @throws ValueFault */
    public static function text(Calendar $calendar, Type $type, mixed $value): string
    {
        return match ($type->kind) {
            Kind::String => \is_string($value) ? Text::valid($value) : throw ValueFault::expected('a string', $value),
            Kind::Int32 => (string) Numbers::int32(self::int($value)),
            Kind::Int64 => (string) self::int($value),
            Kind::Bool => match ($value) {
                true => 'true',
                false => 'false',
                default => throw ValueFault::expected('a bool', $value),
            },
            Kind::Double => \is_float($value) || \is_int($value)
                ? Numbers::ofFloat($value)
                : throw ValueFault::expected('a float', $value),
            Kind::Decimal => \is_string($value)
                ? Numbers::plain($value)
                : throw ValueFault::expected('a string of digits', $value),
            Kind::DateTime => $calendar->timeText(self::time($value), $type->format),
            Kind::Date => $calendar->dateText(self::time($value), $type->format),
            Kind::Bytes => \is_string($value) ? base64_encode($value) : throw ValueFault::expected('a string', $value),
            default => self::generic($value),
        };
    }

    /** @throws ValueFault */
    public static function generic(mixed $value): string
    {
        return match (true) {
            \is_bool($value) => $value ? 'true' : 'false',
            \is_string($value) => Text::valid($value),
            \is_int($value) => (string) $value,
            \is_float($value) => Numbers::ofFloat($value),
            $value instanceof Number => Numbers::plain($value->digits),
            default => throw ValueFault::expected('a string, number, bool, array or stdClass', $value),
        };
    }

    /** @throws ValueFault */
    public static function time(mixed $value): \DateTimeInterface
    {
        return $value instanceof \DateTimeInterface ? $value : throw ValueFault::expected('a DateTime', $value);
    }

    private static function int(mixed $value): int
    {
        return \is_int($value) ? $value : throw ValueFault::expected('an int', $value);
    }
}
