<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/**
 * Reads single values from their text.
 *
 * @internal
 */
final class ScalarReader
{
    /**
     * Returns null for blank text, unless the type is a string or bytes.
     *
     * @param bool $isNumber Whether the text was a JSON number.
     *
     * @throws ValueFault
     */
    public static function read(Calendar $calendar, Type $type, string $text, bool $isNumber = false): mixed
    {
        if ($type->kind === Kind::String || $type->kind === Kind::Any) {
            return $text;
        }
        $text = $isNumber ? $text : Text::strip($text);
        if ($text === '' && $type->kind !== Kind::Bytes) {
            return null;
        }

        return match ($type->kind) {
            Kind::Int64 => Numbers::toInt($text),
            Kind::Int32 => Numbers::int32(Numbers::toInt($text)),
            Kind::Double => self::double($text),
            Kind::Decimal => Numbers::plain($text),
            Kind::Bool => match (Text::lower($text)) {
                'true', '1' => true,
                'false', '0' => false,
                default => throw new ValueFault('is not true or false'),
            },
            Kind::DateTime, Kind::Date => $calendar->read($type, $text, $isNumber),
            Kind::Bytes => self::bytes(preg_replace(Text::SPACES, '', $text) ?? $text, $isNumber),
            default => throw new ValueFault('is text, where an object or a list belongs'),
        };
    }

    /** @throws ValueFault */
    public static function double(string $text): float
    {
        if (!is_numeric($text)) {
            throw new ValueFault('is not a number');
        }

        return is_finite((float) $text) ? (float) $text : throw new ValueFault('is too large for a float');
    }

    private static function bytes(string $text, bool $isNumber): string
    {
        // Digits alone are taken for a number, unless they are a string whose length fits base64 with no padding.
        $isNumber = $isNumber || (\strlen($text) % 4 !== 0 && trim($text, '0..9') === '');
        $bytes = $isNumber ? false : base64_decode($text, true);

        return $bytes === false ? throw new ValueFault('is not base64') : $bytes;
    }
}
