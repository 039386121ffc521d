<?php

declare(strict_types=1);

namespace Partner;

use Psr\Log\AbstractLogger;

final class Records extends AbstractLogger
{
    /** @var list<string> */
    public array $levels = [];

    public function log($level, $message, array $context = []): void
    {
        $this->levels[] = $level;
    }
}
