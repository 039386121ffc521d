<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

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

    /** @param string|null $lost What a copy made by unserialize gives. Without it, such a copy is refused. */
    public function reveal(?string $lost = null): mixed
    {
        return self::$values[$this] ?? $lost ?? throw new RefusedException(
            'serialize leaves out secrets, sessions and extra parameters: make the client or the options anew.'
        );
    }
}
