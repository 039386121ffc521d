<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * What is checked before a value is sent.
 *
 * @internal
 */
final class Limits
{
    /** A bound is an integer or a plain decimal. A length counts code points or items. */
    public function __construct(
        public readonly int|string|null $atLeast = null,
        public readonly int|string|null $moreThan = null,
        public readonly int|string|null $atMost = null,
        public readonly int|string|null $lessThan = null,
        public readonly ?int $minLength = null,
        public readonly ?int $maxLength = null,
    ) {
    }
}
