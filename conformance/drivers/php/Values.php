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

    /**
     * Gives a value under the kinds that its type stands for.
     *
     * @return array<string, mixed>|null
     */
    public static function report(mixed $value): ?array
    {
        return match (true) {
            $value === null => null,
            is_bool($value) => ['bool' => $value],
            is_int($value) => ['int32 int64 number enum-int32 enum-int64' => (string) $value],
            is_float($value) => ['double' => sprintf('%.17H', $value)],
            is_string($value) => ['string decimal enum-string' => $value, 'bytes' => base64_encode($value)],
            is_array($value) => [array_is_list($value) ? 'list map' : 'map' => self::reportEach($value)],
            $value instanceof \stdClass => ['map' => self::reportEach((array) $value)],
            $value instanceof \DateTimeImmutable => [
                'datetime' => $value->format('Y-m-d\TH:i:s.vP'),
                'date' => $value->format('Y-m-d'),
            ],
            is_a($value, self::sdk('Rop\Model')) => ['object' => (object) self::reportEach(get_object_vars($value))],
            is_a($value, self::sdk('Rop\Number')) => ['number' => $value->digits],
            is_a($value, self::sdk('Rop\Download')) => ['bytes' => base64_encode($value->contents())],
            default => ['other' => get_debug_type($value)],
        };
    }

    /**
     * @param array<mixed> $values
     *
     * @return array<mixed>
     */
    private static function reportEach(array $values): array
    {
        return array_map(self::report(...), $values);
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
