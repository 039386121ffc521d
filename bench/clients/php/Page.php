<?php

declare(strict_types=1);

namespace Ropgen\Bench;

final class Page
{
    /** @param list<Item> $items */
    public function __construct(public readonly int $total, public readonly array $items)
    {
    }
}
