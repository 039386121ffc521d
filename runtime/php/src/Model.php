<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** An object in a request or a result. */
interface Model
{
    /**
     * @internal
     *
     * @return array<string, Field> The fields by property name, in the order of the constructor.
     */
    public static function fields(): array;
}
