<?php

declare(strict_types=1);

namespace Partner;

use Sample\Rop\RopException;

function same(mixed $got, mixed $want): void
{
    if ($got !== $want) {
        throw new \LogicException('got ' . var_export($got, true) . ', want ' . var_export($want, true));
    }
}

/**
 * @template T of RopException
 * @param class-string<T> $kind
 * @return T
 */
function raises(string $kind, \Closure $call): RopException
{
    try {
        $call();
    } catch (RopException $error) {
        return $error instanceof $kind ? $error : throw $error;
    }
    throw new \LogicException("no $kind was thrown");
}
