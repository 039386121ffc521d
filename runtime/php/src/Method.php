<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * One version of one service.
 *
 * @internal
 */
final class Method
{
    /** @param list<Field> $params */
    public function __construct(
        public readonly string $name,
        public readonly string $version,
        public readonly array $params = [],
        public readonly ?Type $result = null,
        public readonly string $verb = 'POST',
        public readonly bool $download = false,
        public readonly bool $unsigned = false,
        public readonly bool $needsSession = false,
        public readonly bool $idempotent = false,
    ) {
    }
}
