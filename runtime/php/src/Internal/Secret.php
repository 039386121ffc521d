<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Keeps a value outside any property, where var_dump, var_export and serialize can't find it.
 *
 * @internal
 */
final class Secret
{
    /** @var \WeakMap<self, mixed>|null */
    private static ?\WeakMap $values = null;

    public function __construct(#[\SensitiveParameter] mixed $value)
    {
        self::$values ??= new \WeakMap();
        self::$values[$this] = $value;
    }

    /** Returns null for a copy made by unserialize. */
    public function reveal(): mixed
    {
        return self::$values[$this] ?? null;
    }
}
