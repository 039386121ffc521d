<?php

declare(strict_types=1);

namespace Ropgen\Driver;

/** Converts between the harness's values and the SDK's. */
final class Values
{
    /** Returns the full name of one of the SDK's classes. */
    public static function sdk(string $class): string
    {
        return SDK_NAMESPACE . '\\' . $class;
    }

    /** @param array<string, mixed> $value */
    public static function build(array $value): mixed
    {
        $text = $value['text'] ?? '';

        return match ($value['kind'] === 'enum' ? $value['base'] : $value['kind']) {
            'string' => empty($value['broken']) ? $text : "$text\xFF",
            'decimal' => $text,
            'bool' => $text === 'true',
            'int32', 'int64' => (int) $text,
            'double' => ['NaN' => NAN, 'Infinity' => INF, '-Infinity' => -INF][$text] ?? (float) $text,
            'datetime', 'date' => new \DateTimeImmutable($text),
            'bytes' => base64_decode($text),
            'file' => self::sdk('Rop\Upload')::fromString(base64_decode($text), $value['type'] ?? null),
            'object' => new (self::sdk('Model\\' . $value['type']))(...self::fields($value)),
            'list' => array_map(self::build(...), $value['items'] ?? []),
            'map' => array_map(self::build(...), array_column($value['entries'] ?? [], 'value', 'key')),
            'any' => self::generic($text),
        };
    }

    /**
     * @param array<string, mixed> $object
     *
     * @return array<string, mixed>
     */
    public static function fields(array $object): array
    {
        return array_map(self::build(...), $object['fields'] ?? []);
    }

    /** @param object|null $type The runtime's description of the value, or null inside a generic one. */
    public static function report(mixed $value, ?object $type): mixed
    {
        $kind = $type?->kind->name;
        if (is_a($value, self::sdk('Rop\Model'))) {
            $fields = [];
            foreach ($value::fields() as $property => $field) {
                $fields[$property] = self::report($value->$property, $field->type);
            }

            return (object) $fields;
        }
        if (is_array($value) || $value instanceof \stdClass) {
            $items = array_map(static fn (mixed $item): mixed => self::report($item, $type?->item), (array) $value);

            // json_encode would skip a property whose name starts with NUL, but not such a key of an array.
            return ($kind === 'Map' || is_object($value)) && array_is_list($items) ? (object) $items : $items;
        }

        return match (true) {
            $value === null, is_bool($value) => $value,
            $value === INF => 'Infinity',
            $value === -INF => '-Infinity',
            is_float($value) => sprintf('%.17H', $value),
            $value instanceof \DateTimeImmutable => $value->format($kind === 'Date' ? 'Y-m-d' : 'Y-m-d\TH:i:s.vP'),
            is_a($value, self::sdk('Rop\Download')) => base64_encode($value->contents()),
            $kind === 'Bytes' => base64_encode($value),
            default => (string) $value,
        };
    }

    /** Tags each string and number before json_decode, which would round the numbers. */
    private static function generic(string $json): mixed
    {
        $tag = static fn (array $hit): string => $hit[0][0] === '"' ? '"s' . substr($hit[0], 1) : "\"n$hit[0]\"";
        $tagged = preg_replace_callback('/"(?:[^"\\\\]++|\\\\.)*+"|-?[0-9][0-9.eE+-]*/', $tag, $json);

        return self::untag(json_decode((string) $tagged, false, 100000, JSON_THROW_ON_ERROR));
    }

    private static function untag(mixed $value): mixed
    {
        if ($value instanceof \stdClass) {
            $keys = array_map(self::untag(...), array_keys((array) $value));

            return (object) array_combine($keys, self::untag((array) $value));
        }
        if (is_string($value)) {
            return $value[0] === 's' ? substr($value, 1) : new (self::sdk('Rop\Number'))(substr($value, 1));
        }

        return is_array($value) ? array_map(self::untag(...), $value) : $value;
    }
}
