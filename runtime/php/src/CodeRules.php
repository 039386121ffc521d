<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The codes that call for something. A * matches any text, and a pattern matches sub-codes too unless all digits. */
final class CodeRules
{
    /**
     * @param list<string> $notRun The service did not run, so any call is retried.
     * @param list<string> $transient A passing failure, so a call that is safe to repeat is retried.
     * @param list<string> $session The session is gone.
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
