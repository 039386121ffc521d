<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/**
 * Turns parsed XML into typed values.
 *
 * @internal
 */
final class XmlReader
{
    private readonly Calendar $calendar;

    public function __construct(private readonly Profile $profile)
    {
        $this->calendar = Calendar::of($profile);
    }

    /**
     * Returns null for a value that is unset.
     *
     * @throws ValueFault
     */
    public function read(Type $type, XmlNode $node): mixed
    {
        if ($node->isNil || $type->kind === Kind::Any) {
            return $node->generic();
        }
        if ($type->isScalar) {
            if ($node->children !== []) {
                throw new ValueFault('holds elements, where a single value belongs');
            }

            return ScalarReader::read($this->calendar, $type, $node->text);
        }
        if ($node->children === [] && $node->hasText()) {
            if ($type->kind === Kind::List) {
                return $this->items($type->item, [$node]);
            }
            if ($node->attributes === []) {
                throw new ValueFault('is text, where an object belongs');
            }
        }

        return match ($type->kind) {
            Kind::Object => $this->object($type, $node),
            Kind::Map => $this->map($type->item, $node),
            default => $this->items($type->item, $node->children),
        };
    }

    /**
     * @param list<XmlNode> $nodes Elements of one name.
     *
     * @return list<mixed>
     *
     * @throws ValueFault
     */
    public function readRepeated(Type $type, array $nodes): array
    {
        return match ($type->kind) {
            Kind::List => $this->items($type->item, $nodes),
            Kind::Any => $this->items($type, $nodes),
            default => throw new ValueFault('is repeated, where a single value belongs'),
        };
    }

    private function object(Type $type, XmlNode $node): Model
    {
        $arguments = [];
        foreach ($type->fields() as $field) {
            try {
                $arguments[] = $this->field($type, $field, $node);
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
        }

        return new $type->class(...$arguments);
    }

    private function field(Type $owner, Field $field, XmlNode $parent): mixed
    {
        $type = $field->type;
        $name = XmlNode::localName($field->xmlName);
        $nodes = $parent->named[$name] ?? [];
        $attribute = $parent->attributes[$name] ?? null;
        if ($type->isScalar && $attribute === null && !isset($nodes[1])) {
            return $nodes === [] ? null : $this->read($type, $nodes[0]); // Most fields need none of the rules below.
        }
        if ($attribute !== null && ($field->attribute || $nodes === [])) {
            return JsonReader::isEmbedded($type, $attribute)
                ? JsonReader::readEmbedded($this->profile, $type, $attribute)
                : $this->attribute($type, $attribute);
        }
        $found = $type->kind === Kind::List && $nodes === [] ? self::unwrappedItems($owner, $field, $parent) : $nodes;
        $only = !$type->isScalar && \count($found) === 1 && !$found[0]->isNil ? $found[0] : null;
        if ($only && !$only->children && !$only->attributes && JsonReader::isEmbedded($type, $only->text)) {
            return JsonReader::readEmbedded($this->profile, $type, $only->text);
        }

        return match (true) {
            $type->kind === Kind::List && $nodes !== [] => $this->list($field, $nodes),
            $type->kind === Kind::List => $this->items($type->item, $found) ?: null,
            $nodes === [] => null,
            \count($nodes) === 1 => $this->read($type, $nodes[0]),
            default => $this->readRepeated($type, $nodes),
        };
    }

    private function attribute(Type $type, string $text): mixed
    {
        if ($type->kind !== Kind::List) {
            return ScalarReader::read($this->calendar, $type, $text);
        }
        $words = array_filter(preg_split('/[ \t\r\n]+/', $text), static fn (string $word) => !Text::isBlank($word));
        $nodes = array_map(static fn (string $word) => new XmlNode('item', $word), array_values($words));

        return $nodes === [] ? null : $this->items($type->item, $nodes);
    }

    /**
     * @param non-empty-list<XmlNode> $nodes Items, or wrappers of items.
     *
     * @return list<mixed>|null
     */
    private function list(Field $field, array $nodes): ?array
    {
        $items = [];
        $isSet = false;
        foreach ($nodes as $node) {
            if (!$this->isWrapper($field, $node, \count($nodes) === 1)) {
                $items[] = $node;
            } elseif (!$node->isNil) {
                array_push($items, ...$node->children);
                $isSet = true;
            }
        }

        return $this->items($field->type->item, $items) ?: ($isSet ? [] : null);
    }

    /** Tells a list's wrapper from an item of the same name. The spec decides unless the content shows otherwise. */
    private function isWrapper(Field $field, XmlNode $node, bool $isAlone): bool
    {
        $item = $field->type->item;
        $wrappedLists = $this->profile->reply->wrappedLists;
        $expected = $isAlone && ($wrappedLists || $field->wrapped || $field->xmlItem !== $field->xmlName);

        return match (true) {
            $node->isNil => $expected,
            $node->children === [] => $expected && !$node->hasText() && ($wrappedLists || !$node->attributes),
            $item->isScalar, $isAlone && $wrappedLists => true,
            $item->kind === Kind::Map => array_keys($node->named) !== ['entry'],
            $item->kind === Kind::Object => self::wrapsObjects($field, $node, $expected),
            default => $expected,
        };
    }

    /** An element that has an item's fields is an item, and one whose children have them is a wrapper. */
    private static function wrapsObjects(Field $field, XmlNode $node, bool $expected): bool
    {
        $item = $field->type->item;
        $holdsOnlyItems = array_keys($node->named) === [XmlNode::localName($field->xmlItem)];
        if ($node->hasFieldOf($item)) {
            return $expected && $holdsOnlyItems;
        }

        return $expected || $holdsOnlyItems || (\count($node->named) === 1 && $node->children[0]->hasFieldOf($item));
    }

    /** @return list<XmlNode> The items of a list whose wrapper is missing, unless another field has their name. */
    private static function unwrappedItems(Type $owner, Field $list, XmlNode $parent): array
    {
        $nodes = $parent->named[XmlNode::localName($list->xmlItem)] ?? [];
        foreach ($list->wrapped && $nodes !== [] ? $owner->fields() : [] as $other) {
            if ($other !== $list && ($other->wrapped ? $other->xmlName : $other->xmlItem) === $list->xmlItem) {
                return [];
            }
        }

        return $nodes;
    }

    /**
     * @param list<XmlNode> $nodes
     *
     * @return list<mixed>
     */
    private function items(Type $type, array $nodes): array
    {
        $items = [];
        foreach ($nodes as $index => $node) {
            try {
                $item = $this->read($type, $node);
            } catch (ValueFault $fault) {
                throw $fault->atKey($index);
            }
            if ($item !== null || $type->kind === Kind::Any) {
                $items[] = $item;
            }
        }

        return $items;
    }

    /** @return array<array-key, mixed> */
    private function map(Type $type, XmlNode $node): array
    {
        $map = [];
        foreach ($node->children as $entry) {
            $key = self::keyOf($entry) ?? throw new ValueFault('is not a map');
            try {
                $value = match (true) {
                    isset($entry->named['value']) => $this->read($type, $entry->named['value'][0]),
                    isset($entry->attributes['value']) => $this->attribute($type, $entry->attributes['value']),
                    default => null,
                };
            } catch (ValueFault $fault) {
                throw $fault->atKey($key);
            }
            $map[$key] = $value;
        }

        return $type->kind === Kind::Any ? $map : array_filter($map, static fn (mixed $value) => $value !== null);
    }

    /** Returns null unless the element has one key and at most one value. */
    private static function keyOf(XmlNode $entry): ?string
    {
        if ($entry->isNil || isset($entry->named['key'][1]) || isset($entry->named['value'][1])) {
            return null;
        }
        $key = $entry->named['key'][0] ?? null;

        return $key?->isNil || $key?->children ? null : $key->text ?? $entry->attributes['key'] ?? null;
    }
}
