<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Limits;
use Ropgen\Rop\Type;

/**
 * The checks that a caller can turn off. They run on values that have been written, and so are of the right types.
 *
 * @internal
 */
final class Checker
{
    /** @throws ValueFault */
    public static function field(Field $field, mixed $value): void
    {
        try {
            if ($value === null) {
                if ($field->required) {
                    throw new ValueFault('is required');
                }
            } elseif ($field->type->needsChecks) {
                self::value($field->type, $value);
            }
        } catch (ValueFault $fault) {
            throw $fault->inField($field->name);
        }
    }

    private static function value(Type $type, mixed $value): void
    {
        if ($type->limits !== null) {
            match ($type->kind) {
                Kind::String => self::length($type->limits, Text::codePoints($value), 'character'),
                Kind::List => self::length($type->limits, \count($value), 'item'),
                Kind::Int32, Kind::Int64, Kind::Decimal => self::range($type->limits, $value),
                Kind::Double => self::range($type->limits, Numbers::ofFloat($value)),
                default => null,
            };
        }
        if ($type->class !== null) {
            foreach ($type->fields() as $property => $field) {
                self::field($field, $value->$property);
            }
        } elseif ($type->item !== null) {
            foreach ($value as $key => $item) {
                try {
                    self::value($type->item, $item);
                } catch (ValueFault $fault) {
                    throw $fault->atKey($key);
                }
            }
        }
    }

    private static function length(Limits $limits, int $length, string $noun): void
    {
        if ($limits->minLength !== null && $length < $limits->minLength) {
            throw new ValueFault("must have at least $limits->minLength $noun" . ($limits->minLength === 1 ? '' : 's'));
        }
        if ($limits->maxLength !== null && $length > $limits->maxLength) {
            throw new ValueFault("must have at most $limits->maxLength $noun" . ($limits->maxLength === 1 ? '' : 's'));
        }
    }

    private static function range(Limits $limits, int|string $number): void
    {
        if ($limits->atLeast !== null && Numbers::compare($number, $limits->atLeast) < 0) {
            throw new ValueFault("must be at least $limits->atLeast");
        }
        if ($limits->moreThan !== null && Numbers::compare($number, $limits->moreThan) <= 0) {
            throw new ValueFault("must be more than $limits->moreThan");
        }
        if ($limits->atMost !== null && Numbers::compare($number, $limits->atMost) > 0) {
            throw new ValueFault("must be at most $limits->atMost");
        }
        if ($limits->lessThan !== null && Numbers::compare($number, $limits->lessThan) >= 0) {
            throw new ValueFault("must be less than $limits->lessThan");
        }
    }
}
