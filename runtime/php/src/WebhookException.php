<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** A notification was refused. It must not be acted on, or acknowledged. */
final class WebhookException extends RopException
{
    public function __construct(string $reason)
    {
        parent::__construct("The notification is refused: $reason.");
    }
}
