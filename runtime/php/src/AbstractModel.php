<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\ArrayReader;
use Ropgen\Rop\Internal\ArrayWriter;
use Ropgen\Rop\Internal\JsonParser;
use Ropgen\Rop\Internal\ValueFault;

/**
 * Converts a model to plain data and back.
 *
 * That form has wire names and no unset fields. Times are RFC 3339, dates are like 2026-01-02, and bytes are base64.
 * It includes passwords. A value that doesn't fit its field is a RefusedException.
 */
abstract class AbstractModel implements Model
{
    /** @param array<array-key, mixed> $values By wire or property name. Any other name is refused. */
    public static function fromArray(#[\SensitiveParameter] array $values): static
    {
        return self::orRefuse(static fn () => ArrayReader::read(self::type(), $values));
    }

    /** Keeps the digits that json_decode would round. */
    public static function fromJson(#[\SensitiveParameter] string $json): static
    {
        return self::orRefuse(static fn () => ArrayReader::read(self::type(), JsonParser::parse($json)));
    }

    /** @return array<array-key, mixed> Generic values are left as they are. */
    public function toArray(): array
    {
        return self::orRefuse(fn () => (new ArrayWriter(forJson: false))->write(self::type(), $this));
    }

    /** Writes a Number in a generic value as a number, where json_encode can only write a string. */
    public function toJson(): string
    {
        return self::orRefuse(fn () => ArrayWriter::json($this->jsonSerialize()));
    }

    /** @return array<array-key, mixed>|\stdClass What json_encode writes, if the model implements JsonSerializable. */
    public function jsonSerialize(): array|\stdClass
    {
        return self::orRefuse(fn () => (new ArrayWriter(forJson: true))->write(self::type(), $this));
    }

    /** @internal Turns a constructor's argument into its property's value. */
    protected static function accept(string $property, #[\SensitiveParameter] mixed $value): mixed
    {
        if ($value === null || $value instanceof Model || $value instanceof \DateTimeImmutable) {
            return $value;
        }

        return self::orRefuse(static fn () => Type::fieldsOf(static::class)[$property]->accept($value, $property));
    }

    private static function type(): Type
    {
        return new Type(Kind::Object, class: static::class);
    }

    private static function orRefuse(\Closure $convert): mixed
    {
        try {
            return $convert();
        } catch (ValueFault $fault) {
            throw new RefusedException(static::class . ": {$fault->describe('the value')}.");
        }
    }
}
