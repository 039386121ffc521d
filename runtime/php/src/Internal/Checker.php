<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Limits;
use Ropgen\Rop\Type;

/**
 * Checks required values and limits, unless the caller turned that off. The writers have checked the types already.
 *
 * @internal
 */
final class Checker
{
    /** @throws ValueFault */
    public static function field(Field $field, mixed $value): void
    {
        try {
            if ($value === null && $field->required && !$field->nullable) {
                throw new ValueFault('is required');
            }
            if ($value !== null && $field->type->needsChecks) {
                self::value($field->type, $value);
            }
        } catch (ValueFault $fault) {
            throw $fault->inField($field->name);
        }
    }

    private static function value(Type $type, mixed $value): void
    {
        $broken = $type->limits === null ? null : match ($type->kind) {
            Kind::String => self::brokenLength($type->limits, Text::codePoints($value), 'character'),
            Kind::List => self::brokenLength($type->limits, \count($value), 'item'),
            Kind::Int32, Kind::Int64, Kind::Decimal => self::brokenBound($type->limits, $value),
            Kind::Double => self::brokenBound($type->limits, Numbers::ofFloat($value)),
            default => null,
        };
        if ($broken !== null) {
            throw new ValueFault("must $broken");
        }
        foreach ($type->fields() as $property => $field) {
            self::field($field, $value->$property);
        }
        if ($type->item?->needsChecks) {
            Nested::map((array) $value, static fn (mixed $item) => self::value($type->item, $item));
        }
    }

    private static function brokenLength(Limits $limits, int $length, string $noun): ?string
    {
        [$min, $max] = [$limits->minLength, $limits->maxLength];

        return match (true) {
            $min !== null && $length < $min => "have at least $min $noun" . ($min === 1 ? '' : 's'),
            $max !== null && $length > $max => "have at most $max $noun" . ($max === 1 ? '' : 's'),
            default => null,
        };
    }

    private static function brokenBound(Limits $must, int|string $number): ?string
    {
        return match (true) {
            isset($must->atLeast) && Numbers::compare($number, $must->atLeast) < 0 => "be at least $must->atLeast",
            isset($must->moreThan) && Numbers::compare($number, $must->moreThan) <= 0 => "be more than $must->moreThan",
            isset($must->atMost) && Numbers::compare($number, $must->atMost) > 0 => "be at most $must->atMost",
            isset($must->lessThan) && Numbers::compare($number, $must->lessThan) >= 0 => "be less than $must->lessThan",
            default => null,
        };
    }
}
