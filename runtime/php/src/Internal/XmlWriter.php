<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/**
 * Writes an object parameter as XML, with no declaration and no white space between elements.
 *
 * @internal
 */
final class XmlWriter
{
    private const NAME_START = ':A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}'
        . '\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}';
    private const NAME = '/^[' . self::NAME_START . '][' . self::NAME_START
        . '\-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}]*+$/Du';
    private const FORBIDDEN = '/[\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}]/u';
    private const TEXT_ESCAPES = ['&' => '&amp;', '<' => '&lt;', '>' => '&gt;', "\r" => '&#13;'];
    private const ATTRIBUTE_ESCAPES = self::TEXT_ESCAPES + ['"' => '&quot;', "\t" => '&#9;', "\n" => '&#10;'];

    public function __construct(private readonly Calendar $calendar)
    {
    }

    /**
     * Writes a value as one element, or as nothing if it is a generic null.
     *
     * @throws ValueFault
     */
    public function element(string $name, Type $type, mixed $value, int $depth = 0): string
    {
        $isGeneric = $type->kind === Kind::Any;
        if ($isGeneric && $value === null) {
            return '';
        }
        $type = Nested::resolve($type, $value);

        return match ($type->kind) {
            Kind::Object => $this->object($name, $type, $value, $depth),
            Kind::List => self::tag($name, $this->repeated('item', $type, $value, $depth)),
            Kind::Map => self::tag($name, $this->entries($type, $value, $depth, $isGeneric)),
            default => self::tag($name, self::escape($this->text($type, $value), self::TEXT_ESCAPES)),
        };
    }

    private function object(string $name, Type $type, mixed $object, int $depth): string
    {
        $attributes = $content = '';
        $write = function (Field $field, mixed $value) use (&$attributes, &$content, $depth): void {
            if ($field->attribute) {
                $text = self::escape($this->attribute($field->type, $value), self::ATTRIBUTE_ESCAPES);
                $attributes .= ' ' . self::name($field->xmlName) . "=\"$text\"";
            } elseif ($field->type->kind === Kind::List) {
                $items = $this->repeated($field->xmlItem, $field->type, $value, $depth + 1);
                $content .= $field->wrapped ? self::tag($field->xmlName, $items) : $items;
            } else {
                $content .= $this->member($field->xmlName, $field->type, $value, $depth + 1);
            }
        };
        Nested::fields($type, $object, $depth, $write);

        return self::tag($name, $content, $attributes);
    }

    /** Writes a named value. A generic list repeats the element of that name, once for each item. */
    private function member(string $name, Type $type, mixed $value, int $depth): string
    {
        $resolved = Nested::resolve($type, $value);

        return $resolved->kind === Kind::List
            ? $this->repeated($name, $resolved, $value, $depth)
            : $this->element($name, $type, $value, $depth);
    }

    private function repeated(string $name, Type $type, mixed $list, int $depth): string
    {
        $write = fn (mixed $item): string => $this->element($name, $type->item, $item, $depth + 1);

        return implode('', Nested::parts($type, $list, $depth, $write));
    }

    /** A generic object has an element named for each key. A map has entry elements, each with a key and a value. */
    private function entries(Type $type, mixed $map, int $depth, bool $isGeneric): string
    {
        $write = fn (mixed $value, string $key): string => match (true) {
            $isGeneric => $this->member($key, $type->item, $value, $depth + 1),
            $value === null && $type->item->kind === Kind::Any => '',
            default => self::tag('entry', self::tag('key', self::escape($key, self::TEXT_ESCAPES))
                . $this->element('value', $type->item, $value, $depth + 1)),
        };

        return implode('', Nested::parts($type, $map, $depth, $write));
    }

    private function attribute(Type $type, mixed $value): string
    {
        if ($type->kind !== Kind::List) {
            return $this->text($type, $value);
        }

        return implode(' ', Nested::parts($type, $value, 0, function (mixed $item) use ($type): string {
            $text = $this->text($type->item, $item);
            if ($text === '' || strpbrk($text, Text::SPACE) !== false) {
                throw new ValueFault("is empty or holds white space, which a list in an XML attribute can't carry");
            }

            return $text;
        }));
    }

    private function text(Type $type, mixed $value): string
    {
        return $type->kind === Kind::DateTime && $this->calendar->nestedFormat($type) === null
            ? $this->calendar->xmlText(ScalarWriter::time($value))
            : ScalarWriter::text($this->calendar, $type, $value);
    }

    private static function tag(string $name, string $content, string $attributes = ''): string
    {
        return '<' . self::name($name) . $attributes . ($content === '' ? '/>' : ">$content</$name>");
    }

    private static function name(string $name): string
    {
        return preg_match(self::NAME, $name) === 1 ? $name : throw new ValueFault('has a name that XML forbids');
    }

    /** @param array<string, string> $escapes */
    private static function escape(string $text, array $escapes): string
    {
        if (preg_match(self::FORBIDDEN, $text) === 1) {
            throw new ValueFault('holds a character that XML forbids');
        }

        return strtr($text, $escapes);
    }
}
