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
    /**
     * @param list<Field> $params
     * @param Profile|null $profile Replaces the client's, for a method whose settings differ.
     * @param array<string, string> $routes The method's own URL, by the client's URL with no slash at its end.
     */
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
        public readonly ?Profile $profile = null,
        public readonly array $routes = [],
    ) {
    }
}
