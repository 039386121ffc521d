<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;

/** @internal */
final class JsonWriter
{
    private const FLAGS = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_LINE_TERMINATORS
        | JSON_THROW_ON_ERROR;

    /** @param bool $sorted Sorts the fields of objects, for a gateway that does so before it checks the signature. */
    public function __construct(
        private readonly ScalarWriter $scalars,
        private readonly bool $timesAsText,
        private readonly bool $sorted = false,
    ) {
    }

    /**
     * @param array<array-key, string> $params
     * @param array<array-key, true> $bare The names whose text is JSON already.
     */
    public static function parameters(#[\SensitiveParameter] array $params, array $bare): string
    {
        $members = [];
        foreach (Text::sortByKey($params) as $name => $text) {
            $json = isset($bare[$name]) ? $text : json_encode($text, self::FLAGS);
            $members[] = json_encode("$name", self::FLAGS) . ':' . $json;
        }

        return '{' . implode(',', $members) . '}';
    }

    /** @throws ValueFault */
    public function write(Type $type, mixed $value, int $depth = 0): string
    {
        $type = Nested::resolve($type, $value);

        return match ($type->kind) {
            Kind::Object => $this->object($type, $value, $depth),
            Kind::Map => '{' . implode(',', Nested::entries(
                $value,
                $depth,
                fn (mixed $member, string $key): string => $this->member($key, $type->item, $member, $depth),
            )) . '}',
            Kind::List => '[' . implode(',', Nested::items(
                $value,
                $depth,
                fn (mixed $item): string => $this->write($type->item, $item, $depth + 1),
            )) . ']',
            default => $this->scalar($type, $value),
        };
    }

    private function object(Type $type, mixed $value, int $depth): string
    {
        $members = Nested::fields(
            $type,
            $value,
            $depth,
            fn (Field $field, mixed $member): string => $this->member($field->name, $field->type, $member, $depth),
        );

        return '{' . implode(',', $this->sorted ? Text::sortByKey($members) : $members) . '}';
    }

    private function member(string $name, Type $type, mixed $value, int $depth): string
    {
        return json_encode($name, self::FLAGS) . ':' . $this->write($type, $value, $depth + 1);
    }

    private function scalar(Type $type, mixed $value): string
    {
        if ($type->kind === Kind::Any && $value === null) {
            return 'null';
        }
        $format = $this->scalars->calendar->ownFormat($type);
        if ($type->kind === Kind::DateTime && $format === null && !$this->timesAsText) {
            return $this->scalars->calendar->timeText(ScalarWriter::time($value), Profile::UNIX_MILLIS);
        }
        $text = $this->scalars->text($type, $value);
        $isString = match ($type->kind) {
            Kind::String, Kind::Bytes => true,
            Kind::DateTime, Kind::Date => !Calendar::isCount($format),
            Kind::Any => \is_string($value),
            default => false,
        };

        return $isString ? json_encode($text, self::FLAGS) : $text;
    }
}
