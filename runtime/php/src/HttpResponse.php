<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** What a transport received. */
final class HttpResponse
{
    /**
     * @param array<string, string> $headers By lower-case name.
     * @param iterable<string> $body The decompressed body in pieces, which may still be arriving.
     */
    public function __construct(
        public readonly int $status,
        public readonly array $headers,
        public readonly iterable $body,
    ) {
    }
}
