<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/**
 * Writes the JSON of a request. It has no white space, and numbers keep every digit.
 *
 * @internal
 */
final class JsonWriter
{
    private const FLAGS = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_LINE_TERMINATORS
        | JSON_THROW_ON_ERROR;

    /**
     * @param bool $timesAsText Whether a time with no format of its own has the platform's, or is Unix milliseconds.
     * @param bool $sorted Sorts the fields of objects, for a gateway that does so before it checks the signature.
     */
    public function __construct(
        private readonly Calendar $calendar,
        private readonly bool $timesAsText,
        private readonly bool $sorted = false,
    ) {
    }

    /**
     * Writes parameters as one object.
     *
     * @param array<array-key, string> $params
     * @param array<array-key, true> $unquoted The names whose text is JSON already.
     */
    public static function parameters(#[\SensitiveParameter] array $params, array $unquoted): string
    {
        foreach (array_diff_key($params, $unquoted) as $name => $text) {
            $params[$name] = json_encode($text, self::FLAGS);
        }

        return self::object(Text::sortByKey($params));
    }

    /** @throws ValueFault */
    public function write(Type $type, mixed $value, int $depth = 0): string
    {
        $type = Nested::resolve($type, $value);
        if ($type->item !== null) {
            $parts = Nested::parts($type, $value, $depth, fn ($part) => $this->write($type->item, $part, $depth + 1));

            return $type->kind === Kind::Map ? self::object($parts) : '[' . implode(',', $parts) . ']';
        }
        if ($type->kind !== Kind::Object) {
            return $this->scalar($type, $value);
        }
        $write = fn (Field $field, mixed $set) => $set === null ? 'null' : $this->write($field->type, $set, $depth + 1);
        $members = Nested::fields($type, $value, $depth, $write, nulls: true);

        return self::object($this->sorted ? Text::sortByKey($members) : $members);
    }

    /** @param array<array-key, string> $members Each value is JSON already. */
    private static function object(#[\SensitiveParameter] array $members): string
    {
        $pairs = [];
        foreach ($members as $name => $json) {
            $pairs[] = json_encode("$name", self::FLAGS) . ':' . $json;
        }

        return '{' . implode(',', $pairs) . '}';
    }

    private function scalar(Type $type, mixed $value): string
    {
        if ($type->kind === Kind::Any && $value === null) {
            return 'null';
        }
        if ($type->kind === Kind::DateTime && !$this->timesAsText && $this->calendar->nestedFormat($type) === null) {
            return $this->calendar->timeText(ScalarWriter::time($value), Profile::UNIX_MILLIS);
        }
        $text = ScalarWriter::text($this->calendar, $type, $value);
        $isString = match ($type->kind) {
            Kind::String, Kind::Bytes => true,
            Kind::DateTime, Kind::Date => !Calendar::isUnix($this->calendar->nestedFormat($type)),
            Kind::Any => \is_string($value),
            default => false,
        };

        return $isString ? json_encode($text, self::FLAGS) : $text;
    }
}
