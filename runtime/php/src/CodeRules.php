<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * The gateway's codes that the SDK acts on.
 *
 * In a pattern, * matches any text. A pattern that is not all digits also matches sub-codes.
 */
final class CodeRules
{
    /**
     * @param list<string> $notRun The service did not run, so any call is retried.
     * @param list<string> $transient The failure is temporary, so a call that is safe to repeat is retried.
     * @param list<string> $session The session is missing or has expired, so a provider is asked for a new one.
     * @param list<string> $rateLimit There were too many calls.
     */
    public function __construct(
        public readonly array $notRun = [],
        public readonly array $transient = [],
        public readonly array $session = [],
        public readonly array $rateLimit = [],
    ) {
    }
}
