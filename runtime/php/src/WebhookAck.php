<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The answer that tells a sender that its notification arrived. Its status is 200, and either part may be empty. */
final class WebhookAck
{
    public function __construct(public readonly string $contentType = '', public readonly string $body = '')
    {
    }
}
