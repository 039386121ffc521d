<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** A reply as it came. */
final class Reply
{
    /** @param array<string, string> $headers By lower-case name. */
    public function __construct(
        public readonly int $status,
        public readonly array $headers,
        public readonly string $body,
    ) {
    }
}
