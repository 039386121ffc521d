<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Number;
use Ropgen\Rop\Type;

/**
 * Makes typed values of parsed JSON.
 *
 * @internal
 */
final class JsonReader
{
    /**
     * @param bool $rounded Whether the JSON came from plain json_decode. Where its rounding matters, reading fails.
     * @param bool $unquoted Whether the JSON was a field's text. Text in there is not parsed again, to bound the depth.
     */
    public function __construct(
        private readonly ScalarReader $scalars,
        private readonly bool $wrappedLists,
        private readonly bool $rounded,
        private readonly bool $unquoted = false,
    ) {
    }

    /** Tells whether a field's text is JSON. The one item of a list of strings or generic values may only look so. */
    public static function isQuoted(Type $type, string $text): bool
    {
        $takesText = $type->kind === Kind::List ? $type->item->kind : $type->kind;

        return !$type->isScalar && $takesText !== Kind::String && $takesText !== Kind::Any
            && strspn(Text::strip($text), '{[') > 0;
    }

    /** @throws ValueFault */
    public function readQuoted(Type $type, string $text): mixed
    {
        $reader = new self($this->scalars, $this->wrappedLists, rounded: false, unquoted: true);

        return $reader->read($type, JsonParser::parse(Text::strip($text)));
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
            $value = new \stdClass(); // PHP gateways write an empty one so.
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
                default => $this->collection($type->item, $this->items($type->item, $value), false),
            };
        }
        if ($value instanceof \stdClass) {
            return $kind === Kind::Map
                ? $this->collection($type->item, (array) $value, true)
                : throw new ValueFault('is an object, where a single value belongs');
        }

        return match (true) {
            \is_string($value) => $this->scalars->read($type, $value),
            $value instanceof Number => $this->scalars->read($type, $value->digits, true),
            \is_int($value) => $this->scalars->read($type, (string) $value, true),
            \is_bool($value) && $kind !== Kind::Bytes => $this->scalars->read($type, $value ? 'true' : 'false'),
            default => throw new ValueFault('is a ' . (\is_bool($value) ? 'boolean' : 'list') . ', where none belongs'),
        };
    }

    /** @param array<array-key, mixed> $members */
    private function object(Type $type, array $members): Model
    {
        $arguments = [];
        foreach ($type->fields() as $field) {
            $value = $members[$field->name] ?? null;
            // Most values are what they should be already, and are worth sparing the calls below.
            $isPlain = \gettype($value) === $field->type->plainType && (!\is_float($value) || \is_finite($value));
            try {
                $arguments[] = $isPlain || $value === null ? $value : $this->field($field->type, $value);
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
        }

        return new $type->class(...$arguments);
    }

    /** Also takes JSON in a string for a structure, and a JSON structure for a string. */
    private function field(Type $type, mixed $value): mixed
    {
        if (\is_int($value) && $type->kind === Kind::Int32) {
            return Numbers::int32($value);
        }
        if (\is_string($value) && !$type->isScalar && !$this->unquoted && self::isQuoted($type, $value)) {
            return $this->readQuoted($type, $value);
        }
        if ($type->kind === Kind::String && !$this->rounded && (\is_array($value) || $value instanceof \stdClass)) {
            $writer = new JsonWriter(new ScalarWriter($this->scalars->calendar), timesAsText: false);

            return $writer->write(new Type(Kind::Any), $value);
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
    public function items(Type $itemType, mixed $value): array
    {
        if ($this->wrappedLists && $value instanceof \stdClass && \count($members = (array) $value) <= 1) {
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
