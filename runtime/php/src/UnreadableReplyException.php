<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The reply is neither a result nor a gateway error, such as a proxy's HTML page. */
final class UnreadableReplyException extends RopException
{
    /** @param string $excerpt The first bytes of the body, with secrets masked. */
    public function __construct(
        string $reason,
        public readonly int $status,
        public readonly string $excerpt = '',
        ?float $retryAfter = null,
    ) {
        $start = $excerpt === '' ? '' : ' It starts: ' . preg_replace('/[\x00-\x20\x7F]+/', ' ', $excerpt);
        parent::__construct("Unreadable reply (HTTP $status): $reason.$start", null, $status === 429, $retryAfter);
    }
}
