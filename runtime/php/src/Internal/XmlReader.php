<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Type;

/**
 * Makes typed values of parsed XML.
 *
 * @internal
 */
final class XmlReader
{
    public function __construct(private readonly ScalarReader $scalars, private readonly bool $wrappedLists)
    {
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

            return $this->scalars->read($type, $node->text) ?? ($type->kind === Kind::Bytes ? '' : null);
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
        if ($type->kind === Kind::List && $field->xmlItem !== $field->xmlName) {
            $nodes = $nodes ?: self::strayItems($owner, $field, $parent);
        }
        $attribute = $parent->attributes[$name] ?? null;
        if ($attribute !== null && ($field->attribute || $nodes === [])) {
            return $this->attribute($type, $attribute);
        }

        return match (true) {
            $nodes === [] => null,
            $type->kind === Kind::List => $this->list($field, $nodes),
            \count($nodes) === 1 => $this->read($type, $nodes[0]),
            $type->kind === Kind::Any => $this->items($type, $nodes),
            default => throw new ValueFault('is repeated, where a single value belongs'),
        };
    }

    private function attribute(Type $type, string $text): mixed
    {
        if ($type->kind !== Kind::List) {
            return $this->scalars->read($type, $text);
        }
        $nodes = [];
        foreach (preg_split('/[ \t\r\n]+/', $text, -1, PREG_SPLIT_NO_EMPTY) ?: [] as $word) {
            $nodes[] = $node = new XmlNode('item');
            $node->text = $word;
        }

        return $nodes === [] ? null : $this->items($type->item, $nodes);
    }

    /**
     * @param non-empty-list<XmlNode> $nodes Items, or wrappers of items.
     *
     * @return list<mixed>|null
     */
    private function list(Field $field, array $nodes): ?array
    {
        if (\count($nodes) === 1 && $this->isWrapper($field, $nodes[0])) {
            return $nodes[0]->isNil ? null : $this->items($field->type->item, $nodes[0]->children);
        }

        return $this->items($field->type->item, $nodes);
    }

    /** Believes the spec, unless the element can only be the other thing. */
    private function isWrapper(Field $field, XmlNode $node): bool
    {
        $item = $field->type->item;
        if ($node->children === [] && $node->hasText()) {
            return false;
        }
        if ($this->wrappedLists) {
            return true;
        }
        if ($node->name !== XmlNode::localName($field->xmlName)) {
            return false;
        }
        if ($field->wrapped) {
            return isset($node->named[XmlNode::localName($field->xmlItem)]) || !self::hasPartOf($item, $node);
        }

        return $item->kind !== Kind::Any && \count($node->named) === 1 && !self::hasPartOf($item, $node)
            && ($item->isScalar || self::hasPartOf($item, $node->children[0]));
    }

    /** Reports whether the element holds something that a value of the type would. */
    private static function hasPartOf(Type $type, XmlNode $node): bool
    {
        foreach ($type->fields() as $field) {
            foreach ([XmlNode::localName($field->xmlName), XmlNode::localName($field->xmlItem)] as $name) {
                if (isset($node->named[$name]) || isset($node->attributes[$name])) {
                    return true;
                }
            }
        }

        return ($type->kind === Kind::Map && isset($node->named['entry']))
            || ($type->kind === Kind::List && isset($node->named['item']));
    }

    /** @return list<XmlNode> A list's items that stand in no wrapper, unless their name is another field's. */
    private static function strayItems(Type $owner, Field $list, XmlNode $parent): array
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
            $key = $entry->named['key'][0]->text ?? $entry->attributes['key'] ?? null;
            if ($entry->name === 'entry' && $key === null) {
                throw new ValueFault('has an entry with no key');
            }
            try {
                $value = match (true) {
                    $entry->name !== 'entry' => $this->read($type, $entry),
                    isset($entry->named['value']) => $this->read($type, $entry->named['value'][0]),
                    isset($entry->attributes['value']) => $this->attribute($type, $entry->attributes['value']),
                    default => null,
                };
            } catch (ValueFault $fault) {
                throw $fault->atKey($key ?? $entry->name);
            }
            if ($value !== null || $type->kind === Kind::Any) {
                $map[$entry->name === 'entry' ? $key : $entry->name] = $value;
            }
        }

        return $map;
    }
}
