<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\ArrayReader;
use Ropgen\Rop\Internal\Nested;
use Ropgen\Rop\Internal\ValueFault;

/**
 * Tells the runtime how to write and read a value.
 *
 * @internal
 */
final class Type
{
    /** Whether a value is one piece of text, which a list can join with commas. */
    public readonly bool $isScalar;

    /** Whether a value, or any part of it, may break a limit or lack a field. */
    public readonly bool $needsChecks;

    /** A value from json_decode needs no converting if gettype returns this for it. */
    public readonly ?string $plainType;

    /** @var array<class-string<Model>, array<string, Field>> */
    private static array $fieldsByClass = [];

    /**
     * @param self|null $item The item of a list or the value of a map.
     * @param class-string<Model>|null $class
     * @param string|null $format The date format of this value alone.
     */
    public function __construct(
        public readonly Kind $kind,
        public readonly ?self $item = null,
        public readonly ?string $class = null,
        public readonly ?string $format = null,
        public readonly bool $secret = false,
        public readonly ?Limits $limits = null,
    ) {
        $this->isScalar = match ($kind) {
            Kind::Object, Kind::List, Kind::Map, Kind::Any, Kind::File => false,
            default => true,
        };
        $this->needsChecks = $limits !== null || $class !== null || $item?->needsChecks;
        $this->plainType = match ($kind) {
            Kind::String => 'string',
            Kind::Int64 => 'integer',
            Kind::Bool => 'boolean',
            Kind::Double => 'double',
            default => null,
        };
    }

    /**
     * @param class-string<Model> $class
     *
     * @return array<string, Field>
     */
    public static function fieldsOf(string $class): array
    {
        return self::$fieldsByClass[$class] ??= $class::fields();
    }

    /** @return array<string, Field> The fields of an object by property name, and none for other kinds. */
    public function fields(): array
    {
        return $this->class === null ? [] : self::$fieldsByClass[$this->class] ?? self::fieldsOf($this->class);
    }

    /**
     * Turns an argument's arrays into models, and makes its times immutable. The writers check everything else.
     *
     * @throws ValueFault
     */
    public function accept(#[\SensitiveParameter] mixed $value): mixed
    {
        if (!\is_array($value)) {
            return $value instanceof \DateTime ? \DateTimeImmutable::createFromInterface($value) : $value;
        }
        if ($this->class !== null) {
            return ArrayReader::read($this, $value);
        }
        foreach ($this->item === null ? [] : $value as $item) {
            if (\is_array($item) || $item instanceof \DateTime) {
                return Nested::map($value, $this->item->accept(...));
            }
        }

        return $value;
    }

    public function hasField(string $name): bool
    {
        return \in_array($name, \array_column($this->fields(), 'name'), true);
    }
}
