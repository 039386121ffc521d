<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;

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

    public string $text = '';
    public bool $isNil = false;

    public function __construct(public readonly string $name)
    {
    }

    public static function localName(string $name): string
    {
        $colon = strrpos($name, ':');

        return $colon === false ? $name : substr($name, $colon + 1);
    }

    public function hasText(): bool
    {
        return $this->text !== '' && !Text::isBlank($this->text);
    }

    /** Tells whether an attribute or a child has the name of a field, or of its items. */
    public function holds(Field $field): bool
    {
        [$name, $item] = [self::localName($field->xmlName), self::localName($field->xmlItem)];

        return isset($this->named[$name]) || isset($this->attributes[$name])
            || isset($this->named[$item]) || isset($this->attributes[$item]);
    }

    /** @return array<string, self|list<self>> Attributes and children by name, as a list where a name is repeated. */
    public function members(): array
    {
        $members = $this->named;
        foreach ($this->attributes as $name => $text) {
            $members[$name] = [$attribute = new self($name), ...$members[$name] ?? []];
            $attribute->text = $text;
        }

        return $this->isNil ? [] : array_map(static fn (array $all) => isset($all[1]) ? $all : $all[0], $members);
    }

    /** Returns the text of a plain element, or else an object of its attributes and children. */
    public function generic(): string|\stdClass|null
    {
        if ($this->isNil) {
            return null;
        }
        if ($this->attributes === [] && $this->children === []) {
            return $this->text;
        }
        $members = $this->attributes;
        foreach ($this->named as $name => $nodes) {
            $values = isset($members[$name]) ? [$members[$name]] : [];
            foreach ($nodes as $node) {
                $values[] = $node->generic();
            }
            $members[$name] = \count($values) === 1 ? $values[0] : $values;
        }

        return (object) ($this->hasText() ? $members + ['#text' => $this->text] : $members);
    }
}
