<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** One detail of a gateway error. */
final class SubError
{
    public function __construct(public readonly string $code, public readonly string $message)
    {
    }
}
