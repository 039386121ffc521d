<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** What is hashed, and how the hash is written. */
final class SignatureRules
{
    /**
     * @param string|null $text May hold {secret}, {pairs}, {methodIfPath}, and what a request's path may. The default
     *     is {secret}{pairs}{secret}, or {pairs} for a digest that takes a key.
     * @param string $join What stands between two pairs.
     * @param list<string> $unsigned The names that no call signs.
     */
    public function __construct(
        public readonly ?string $text = null,
        public readonly string $pair = '{name}{value}',
        public readonly string $join = '',
        public readonly Output $output = Output::UpperHex,
        public readonly array $unsigned = [],
    ) {
    }
}
