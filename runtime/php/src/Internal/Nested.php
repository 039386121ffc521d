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
     * @return list<T>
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
                    $results[] = $visit($field, $object->$property);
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

        return self::each(array_values($list), $depth, $visit);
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

        return self::each(Text::sortByKey((array) $map), $depth, $visit);
    }

    /**
     * @param array<array-key, mixed> $values
     *
     * @return list<mixed>
     */
    private static function each(array $values, int $depth, \Closure $visit): array
    {
        self::limit($depth);
        $results = [];
        foreach ($values as $key => $value) {
            try {
                $results[] = $visit($value, \is_int($key) ? (string) $key : Text::valid($key));
            } catch (ValueFault $fault) {
                throw $fault->atKey($key);
            }
        }

        return $results;
    }

    private static function limit(int $depth): void
    {
        if ($depth >= ValueFault::MAX_DEPTH) {
            throw ValueFault::tooDeep();
        }
    }
}
