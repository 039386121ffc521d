<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Makes PHP's file functions throw.
 *
 * @internal
 */
final class Files
{
    /**
     * Runs a file function, and turns its warning or its false into an exception.
     *
     * @template T
     *
     * @param \Closure(): (T|false) $action
     * @param \Closure(string): \Throwable $failure
     *
     * @return T
     */
    public static function attempt(\Closure $action, \Closure $failure): mixed
    {
        set_error_handler(static fn (int $level, string $message) => throw $failure($message), E_WARNING | E_NOTICE);
        try {
            $result = $action();
        } finally {
            restore_error_handler();
        }

        return $result === false ? throw $failure('the system gave no reason') : $result;
    }
}
