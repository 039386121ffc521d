<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Type;

/**
 * An element. Its name and those of its attributes have no prefix.
 *
 * @internal
 */
final class XmlNode
{
    /** @var array<string, string> */
    public array $attributes = [];

    /** @var list<self> */
    public array $children = [];

    /** @var array<string, non-empty-list<self>> The children by name. */
    public array $named = [];

    public bool $isNil = false;

    public function __construct(public readonly string $name, public string $text = '')
    {
    }

    public static function localName(string $name): string
    {
        $colon = \strrpos($name, ':');

        return $colon === false ? $name : substr($name, $colon + 1);
    }

    public function hasText(): bool
    {
        return $this->text !== '' && !Text::isBlank($this->text);
    }

    /** Tells whether an attribute or a child has the name of any field of an object, or of a field's items. */
    public function hasFieldOf(Type $type): bool
    {
        foreach ($type->fields() as $field) {
            foreach ([self::localName($field->xmlName), self::localName($field->xmlItem)] as $name) {
                if (isset($this->named[$name]) || isset($this->attributes[$name])) {
                    return true;
                }
            }
        }

        return false;
    }

    /** @return array<string, self|list<self>> Attributes and children by name, as a list where a name is repeated. */
    public function members(): array
    {
        $members = [];
        foreach ($this->attributes as $name => $text) {
            $members[$name] = [new self($name, $text), ...$this->named[$name] ?? []];
        }
        $members += $this->named;

        return $this->isNil ? [] : array_map(static fn (array $all) => isset($all[1]) ? $all : $all[0], $members);
    }

    /** Returns the text of a plain element, or else an object of its attributes and children. */
    public function generic(): string|\stdClass|null
    {
        if ($this->isNil || ($this->attributes === [] && $this->children === [])) {
            return $this->isNil ? null : $this->text;
        }
        $members = array_map(self::toGeneric(...), $this->members());

        return (object) ($this->hasText() ? $members + ['#text' => $this->text] : $members);
    }

    /** Returns the generic value of an element or a list of them. Parsed JSON is generic already. */
    public static function toGeneric(mixed $node): mixed
    {
        $value = $node instanceof self ? $node->generic() : $node;

        return \is_array($value) ? array_map(self::toGeneric(...), $value) : $value;
    }
}
