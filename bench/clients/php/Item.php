<?php

declare(strict_types=1);

namespace Ropgen\Bench;

final class Item
{
    public function __construct(
        public readonly int $id,
        public readonly string $title,
        public readonly float $price,
        public readonly bool $onSale,
    ) {
    }
}
