<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Number;
use Ropgen\Rop\Type;
use Ropgen\Rop\Upload;

/**
 * Turns an application's plain data into typed values. It is stricter than the reply readers, so that mistakes show.
 *
 * @internal
 */
final class ArrayReader
{
    private const DATE = '/^\d{4}-\d\d-\d\d$/D';
    private const TIME = '/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/D';

    private static ?Calendar $calendar = null;

    /** @throws ValueFault */
    public static function read(Type $type, #[\SensitiveParameter] mixed $value, int $depth = 0): mixed
    {
        return match ($type->kind) {
            Kind::Any => $value,
            Kind::Object => $value instanceof $type->class ? $value : self::object($type, $value, $depth),
            Kind::List => array_values(self::parts($type, $value, $depth)),
            Kind::Map => self::parts($type, $value, $depth),
            Kind::String => \is_string($value) ? $value : throw ValueFault::expected('a string', $value),
            Kind::Bool => \is_bool($value) ? $value : throw ValueFault::expected('a bool', $value),
            Kind::Int32 => Numbers::int32(Numbers::toInt(self::digits($value))),
            Kind::Int64 => Numbers::toInt(self::digits($value)),
            Kind::Decimal => Numbers::plain(self::digits($value)),
            Kind::Double => \is_float($value) ? $value : ScalarReader::double(self::digits($value)),
            Kind::DateTime => self::time($type, $value, self::TIME, 'a time such as 2026-01-02T15:04:05+08:00'),
            Kind::Date => self::time($type, $value, self::DATE, 'a date such as 2026-01-02'),
            Kind::Bytes => self::bytes($value),
            Kind::File => $value instanceof Upload ? $value : throw ValueFault::expected('an Upload', $value),
        };
    }

    private static function object(Type $type, mixed $members, int $depth): Model
    {
        if (!\is_array($members) && !$members instanceof \stdClass) {
            throw ValueFault::expected("an array or a $type->class", $members);
        }
        Nested::limit($depth);
        $fields = $type->fields();
        $properties = array_combine(array_column($fields, 'name'), array_keys($fields));
        $arguments = [];
        foreach ((array) $members as $name => $value) {
            try {
                $property = $properties[$name] ?? $name;
                $field = $fields[$property] ?? throw new ValueFault('is not a field');
                if (\array_key_exists($property, $arguments)) {
                    throw new ValueFault('is given under both of its names');
                }
                $arguments[$property] = $value === null ? null : self::read($field->type, $value, $depth + 1);
            } catch (ValueFault $fault) {
                throw $fault->inField((string) $name);
            }
        }

        return new $type->class(...$arguments);
    }

    /** @return array<array-key, mixed> */
    private static function parts(Type $type, mixed $values, int $depth): array
    {
        $read = static fn (mixed $part): mixed => self::read($type->item, $part, $depth + 1);

        return Nested::map(Nested::arrayOf($type, $values, $depth), $read);
    }

    private static function digits(mixed $value): string
    {
        if (\is_float($value)) {
            // A float holds any number of up to 15 digits exactly.
            return abs($value) < 1e15 && (float) sprintf('%.15H', $value) === $value
                ? Numbers::ofFloat($value)
                : throw new ValueFault('is a float that may have been rounded, so pass its digits as a string');
        }

        return \is_string($value) || \is_int($value) || $value instanceof Number
            ? (string) $value
            : throw ValueFault::expected('a number or a string of digits', $value);
    }

    private static function time(Type $type, mixed $value, string $syntax, string $wanted): \DateTimeImmutable
    {
        if ($value instanceof \DateTimeInterface) {
            return $type->accept($value);
        }
        // With the platform's zone, a date equals the one that a reply gave.
        self::$calendar ??= new Calendar(new Zone(PlatformZone::UTC_OFFSET, PlatformZone::CHANGES), 'yyyy-MM-dd');
        $isWellFormed = \is_string($value) && preg_match($syntax, $value) === 1;

        return ($isWellFormed ? self::$calendar->read(new Type($type->kind), $value, false) : null)
            ?? throw new ValueFault("is not $wanted");
    }

    private static function bytes(mixed $value): string
    {
        $bytes = \is_string($value) ? (string) base64_decode($value, true) : '';

        return base64_encode($bytes) === $value ? $bytes : throw new ValueFault('is not base64');
    }
}
