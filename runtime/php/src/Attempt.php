<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** What an observer is told after each attempt. It holds no parameter and no secret. */
final class Attempt
{
    /**
     * @param int $number Counts from 1.
     * @param int|null $status The HTTP status, if a reply began.
     */
    public function __construct(
        public readonly string $method,
        public readonly string $version,
        public readonly int $number,
        public readonly float $seconds,
        public readonly ?int $status,
        public readonly ?RopException $error,
        public readonly bool $willRetry,
    ) {
    }
}
