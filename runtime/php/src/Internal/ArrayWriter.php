<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Number;
use Ropgen\Rop\Type;

/**
 * Turns typed values into plain data, for a model's toArray and JSON form.
 *
 * @internal
 */
final class ArrayWriter
{
    private const LARGEST_OFFSET = 14 * 3600;

    /** @param bool $forJson Whether json_encode must be able to take the data, and to tell its maps from its lists. */
    public function __construct(private readonly bool $forJson)
    {
    }

    /** Encodes the data that write returned. Unlike json_encode, it writes a Number as a number. */
    public static function json(mixed $value): string
    {
        if (\is_array($value) && array_is_list($value)) {
            return '[' . implode(',', Nested::map($value, self::json(...))) . ']';
        }
        if (\is_array($value) || $value instanceof \stdClass) {
            $member = static fn (mixed $item, string $key): string => self::json($key) . ':' . self::json($item);

            return '{' . implode(',', Nested::map((array) $value, $member)) . '}';
        }

        return match (true) {
            $value === null => 'null',
            \is_string($value) => json_encode(Text::valid($value), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES),
            $value instanceof Number && json_decode($value->digits) !== null => $value->digits,
            default => ScalarWriter::generic($value),
        };
    }

    /** @throws ValueFault */
    public function write(Type $type, mixed $value, int $depth = 0): mixed
    {
        $type = $this->forJson ? Nested::resolve($type, $value) : $type;

        return match ($type->kind) {
            Kind::Object => $this->keyed(Nested::fields(
                $type,
                $value,
                $depth,
                fn (Field $field, mixed $member): mixed => $this->write($field->type, $member, $depth + 1),
            )),
            Kind::Map => $this->keyed($this->parts($type, $value, $depth)),
            Kind::List => array_values($this->parts($type, $value, $depth)),
            Kind::DateTime => self::time(ScalarWriter::time($value)),
            Kind::Date => ScalarWriter::time($value)->format('Y-m-d'),
            Kind::Bytes => \is_string($value) ? base64_encode($value) : throw ValueFault::expected('a string', $value),
            Kind::File => $this->forJson ? throw new ValueFault('is an upload, which has no JSON form') : $value,
            default => $value,
        };
    }

    /** @return array<array-key, mixed> */
    private function parts(Type $type, mixed $values, int $depth): array
    {
        $write = fn (mixed $part): mixed => $this->write($type->item, $part, $depth + 1);

        return Nested::map(Nested::arrayOf($type, $values, $depth), $write);
    }

    /**
     * Makes an object only where one is needed, since json_encode drops a property whose name starts with U+0000.
     *
     * @param array<array-key, mixed> $members
     *
     * @return array<array-key, mixed>|\stdClass
     */
    private function keyed(array $members): array|\stdClass
    {
        return $this->forJson && array_is_list($members) ? (object) $members : $members;
    }

    private static function time(\DateTimeInterface $time): string
    {
        // Old local times have offsets that RFC 3339 can't spell.
        if ($time->getOffset() % 60 !== 0 || abs($time->getOffset()) > self::LARGEST_OFFSET) {
            $time = \DateTimeImmutable::createFromInterface($time)->setTimezone(new \DateTimeZone('UTC'));
        }

        return $time->format('Y-m-d\TH:i:s') . rtrim($time->format('.u'), '.0') . $time->format('P');
    }
}
