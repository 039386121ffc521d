<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/**
 * Walks lists, maps and objects. When a part is faulty, its key or name is added to the fault's path.
 *
 * @internal
 */
final class Nested
{
    /** Returns the type that a generic value is written as: a list or map of generic values, or its own. */
    public static function resolve(Type $type, mixed $value): Type
    {
        if ($type->kind !== Kind::Any || !(\is_array($value) || $value instanceof \stdClass)) {
            return $type;
        }

        return new Type(\is_array($value) && array_is_list($value) ? Kind::List : Kind::Map, $type);
    }

    /**
     * Visits the fields that are set and, for JSON, the nullable ones that are not.
     *
     * @template T
     *
     * @param \Closure(Field, mixed): T $visit
     *
     * @return array<array-key, T> By wire name.
     */
    public static function fields(Type $type, mixed $object, int $depth, \Closure $visit, bool $nulls = false): array
    {
        if (!$object instanceof $type->class) {
            throw ValueFault::expected((string) $type->class, $object);
        }
        self::limit($depth);
        $results = [];
        foreach ($type->fields() as $property => $field) {
            try {
                if ($object->$property !== null || ($nulls && $field->nullable)) {
                    $results[$field->name] = $visit($field, $object->$property);
                }
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
        }

        return $results;
    }

    /**
     * Visits the items of a list by position, whatever its keys, or the values of a map in the order of its keys.
     *
     * @template T
     *
     * @param \Closure(mixed, string): T $visit
     *
     * @return array<array-key, T>
     */
    public static function parts(Type $type, mixed $values, int $depth, \Closure $visit): array
    {
        $parts = self::arrayOf($type, $values, $depth);

        return self::map($type->kind === Kind::Map ? Text::sortByKey($parts) : array_values($parts), $visit);
    }

    /** @return array<array-key, mixed> A list or a map as the caller gave it. */
    public static function arrayOf(Type $type, mixed $values, int $depth): array
    {
        if (!\is_array($values) && !($type->kind === Kind::Map && $values instanceof \stdClass)) {
            throw ValueFault::expected('an array', $values);
        }
        self::limit($depth);

        return (array) $values;
    }

    /**
     * Visits values in their own order, and keeps their keys.
     *
     * @template T
     *
     * @param array<array-key, mixed> $values
     * @param \Closure(mixed, string): T $visit
     *
     * @return array<array-key, T>
     */
    public static function map(array $values, \Closure $visit): array
    {
        $results = [];
        foreach ($values as $key => $value) {
            try {
                $results[$key] = $visit($value, \is_int($key) ? (string) $key : Text::valid($key));
            } catch (ValueFault $fault) {
                throw $fault->atKey($key);
            }
        }

        return $results;
    }

    public static function limit(int $depth): void
    {
        if ($depth >= ValueFault::MAX_DEPTH) {
            throw ValueFault::tooDeep();
        }
    }
}
