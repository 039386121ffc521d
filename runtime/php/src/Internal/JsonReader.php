<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Number;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/**
 * Turns parsed JSON into typed values.
 *
 * @internal
 */
final class JsonReader
{
    private readonly Calendar $calendar;

    /**
     * @param bool $rounded Whether the JSON came from plain json_decode. Where its rounding matters, reading fails.
     * @param bool $embedded Whether the JSON was a field's text. To bound the depth, text inside it is not parsed.
     */
    public function __construct(
        private readonly Profile $profile,
        private readonly bool $rounded = false,
        private readonly bool $embedded = false,
    ) {
        $this->calendar = Calendar::of($profile);
    }

    /** Tells whether a field's text is JSON. For a list of strings or generic values, it is the one item instead. */
    public static function isEmbedded(Type $type, string $text): bool
    {
        $kind = $type->kind === Kind::List ? $type->item->kind : $type->kind;

        return !$type->isScalar && $kind !== Kind::String && $kind !== Kind::Any
            && strspn(Text::strip($text), '{[') > 0;
    }

    /** @throws ValueFault */
    public static function readEmbedded(Profile $profile, Type $type, string $text): mixed
    {
        return (new self($profile, embedded: true))->read($type, JsonParser::parse(Text::strip($text)));
    }

    /**
     * Returns null for a value that is unset.
     *
     * @throws ValueFault
     */
    public function read(Type $type, mixed $value): mixed
    {
        $kind = $type->kind;
        if ($value === [] && ($kind === Kind::Object || $kind === Kind::Map)) {
            $value = new \stdClass(); // A gateway that is written in PHP sends [] for an empty object.
        }
        if ($kind === Kind::Object && $value instanceof \stdClass) {
            return $this->object($type, (array) $value);
        }
        if ($kind === Kind::Double && (\is_int($value) || (\is_float($value) && is_finite($value)))) {
            return (float) $value;
        }
        if ($value === null || ($kind === Kind::Any && !$this->rounded)) {
            return $value;
        }
        if ($kind === Kind::Any || \is_float($value)) {
            throw new ValueFault('may have been rounded');
        }
        if ($kind === Kind::List) {
            return match (true) {
                \is_array($value) => $this->collection($type->item, $value, false),
                \is_string($value) && Text::isBlank($value) => null,
                default => $this->collection($type->item, self::items($this->profile, $type->item, $value), false),
            };
        }
        if ($value instanceof \stdClass) {
            return $kind === Kind::Map
                ? $this->collection($type->item, (array) $value, true)
                : throw new ValueFault('is an object, where a single value belongs');
        }
        $calendar = $this->calendar;

        return match (true) {
            \is_string($value) => ScalarReader::read($calendar, $type, $value),
            $value instanceof Number => ScalarReader::read($calendar, $type, $value->digits, true),
            \is_int($value) => ScalarReader::read($calendar, $type, (string) $value, true),
            \is_bool($value) && $kind !== Kind::Bytes => ScalarReader::read($calendar, $type, json_encode($value)),
            default => throw new ValueFault('is a ' . (\is_bool($value) ? 'boolean' : 'list') . ', where none belongs'),
        };
    }

    /** @param array<array-key, mixed> $members */
    private function object(Type $type, array $members): Model
    {
        $arguments = [];
        foreach ($type->fields() as $field) {
            $value = $members[$field->name] ?? null;
            // Most values are unset or have the right type already, and skipping their conversion saves time.
            $isPlain = \gettype($value) === $field->type->plainType && (!\is_float($value) || \is_finite($value));
            try {
                $arguments[] = $isPlain || $value === null ? $value : $this->field($field->type, $value);
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
        }

        return new $type->class(...$arguments);
    }

    /** A field also takes a string of JSON where a structure belongs, and a structure where a string belongs. */
    private function field(Type $type, mixed $value): mixed
    {
        if (\is_int($value) && $type->kind === Kind::Int32) {
            return Numbers::int32($value);
        }
        if (\is_array($value) && $type->kind === Kind::List) {
            return $this->collection($type->item, $value, false);
        }
        if (\is_string($value) && !$type->isScalar && !$this->embedded && self::isEmbedded($type, $value)) {
            return self::readEmbedded($this->profile, $type, $value);
        }
        if ($type->kind === Kind::String && !$this->rounded && (\is_array($value) || $value instanceof \stdClass)) {
            return (new JsonWriter($this->calendar, timesAsText: false))->write(new Type(Kind::Any), $value);
        }

        return $this->read($type, $value);
    }

    /**
     * @param array<array-key, mixed> $values
     *
     * @return array<array-key, mixed>
     */
    private function collection(Type $itemType, array $values, bool $keepKeys): array
    {
        $items = [];
        foreach ($values as $key => $value) {
            try {
                $item = $itemType->class !== null && $value instanceof \stdClass
                    ? $this->object($itemType, (array) $value)
                    : $this->read($itemType, $value);
            } catch (ValueFault $fault) {
                throw $fault->atKey($key);
            }
            if ($item !== null || $itemType->kind === Kind::Any) {
                $items[$key] = $item;
            }
        }

        return $keepKeys ? $items : \array_values($items);
    }

    /** @return list<mixed> The items of a list that is wrapped, or is just one value. */
    public static function items(Profile $profile, Type $itemType, mixed $value): array
    {
        $mayBeWrapper = $profile->reply->wrappedLists && $value instanceof \stdClass;
        if ($mayBeWrapper && \count($members = (array) $value) <= 1) {
            $inner = $members === [] ? null : reset($members);
            $isItem = !\is_array($inner) && $members !== [] && match ($itemType->kind) {
                Kind::Object => $itemType->hasField((string) key($members)),
                Kind::Map => $inner !== null && !$inner instanceof \stdClass,
                default => false,
            };
            $value = $isItem ? $value : $inner ?? [];
        }

        return \is_array($value) ? $value : [$value];
    }
}
