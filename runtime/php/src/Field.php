<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\ValueFault;

/**
 * A business parameter or a property of an object, as it is on the wire.
 *
 * @internal
 */
final class Field
{
    public readonly Type $type;

    /** Names the element or attribute, the wrapper of a wrapped list, or the root of an object parameter. */
    public readonly string $xmlName;

    /** Names the element of each item of a list. */
    public readonly string $xmlItem;

    /** @param bool $nullable The field is required but may be unset, and a JSON object then has null for it. */
    public function __construct(
        public readonly string $name,
        Kind|Type $type,
        public readonly bool $required = false,
        public readonly bool $unsigned = false,
        ?string $xmlName = null,
        ?string $xmlItem = null,
        public readonly bool $attribute = false,
        public readonly bool $wrapped = false,
        public readonly bool $nullable = false,
    ) {
        $this->type = $type instanceof Kind ? new Type($type) : $type;
        $this->xmlName = $xmlName ?? $name;
        $this->xmlItem = $xmlItem ?? $this->xmlName;
    }

    /** @throws ValueFault if Type::accept does, with this field's name in its path */
    public function accept(#[\SensitiveParameter] mixed $value, ?string $name = null): mixed
    {
        try {
            return $this->type->accept($value);
        } catch (ValueFault $fault) {
            throw $fault->inField($name ?? $this->name);
        }
    }
}
