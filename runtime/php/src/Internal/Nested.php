<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/**
 * Walks the parts of lists, maps and objects for the writers, and adds each part's place to a fault in it.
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
     * Visits the fields that are set.
     *
     * @template T
     *
     * @param \Closure(Field, mixed): T $visit
     *
     * @return array<array-key, T> By wire name.
     */
    public static function fields(Type $type, mixed $object, int $depth, \Closure $visit): array
    {
        if (!$object instanceof $type->class) {
            throw ValueFault::expected((string) $type->class, $object);
        }
        self::limit($depth);
        $results = [];
        foreach ($type->fields() as $property => $field) {
            try {
                if ($object->$property !== null) {
                    $results[$field->name] = $visit($field, $object->$property);
                }
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
        }

        return $results;
    }

    /**
     * Visits the items of a list, whatever its keys, with their positions.
     *
     * @template T
     *
     * @param \Closure(mixed, string): T $visit
     *
     * @return list<T>
     */
    public static function items(mixed $list, int $depth, \Closure $visit): array
    {
        if (!\is_array($list)) {
            throw ValueFault::expected('an array', $list);
        }
        self::limit($depth);

        return self::map(array_values($list), $visit);
    }

    /**
     * Visits the values of a map with their keys, in the order of the keys.
     *
     * @template T
     *
     * @param \Closure(mixed, string): T $visit
     *
     * @return list<T>
     */
    public static function entries(mixed $map, int $depth, \Closure $visit): array
    {
        if (!\is_array($map) && !$map instanceof \stdClass) {
            throw ValueFault::expected('an array', $map);
        }
        self::limit($depth);

        return array_values(self::map(Text::sortByKey((array) $map), $visit));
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
