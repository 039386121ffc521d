<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Any failure of a call. */
abstract class RopException extends \RuntimeException
{
    private bool $rateLimited = false;
    private ?float $retryAfter = null;

    public function __construct(
        string $message,
        ?\Throwable $previous = null,
        bool $rateLimited = false,
        ?float $retryAfter = null,
    ) {
        parent::__construct($message, 0, $previous);
        [$this->rateLimited, $this->retryAfter] = [$rateLimited, $retryAfter];

        // Arguments in a trace would show secrets, and PHP 8.1 ignores #[\SensitiveParameter].
        for ($error = $this; $error !== null; $error = $error->getPrevious()) {
            $trace = array_map(static fn (array $frame) => array_diff_key($frame, ['args' => 0]), $error->getTrace());
            $base = $error instanceof \Error ? \Error::class : \Exception::class;
            (new \ReflectionProperty($base, 'trace'))->setValue($error, $trace);
        }
    }

    /** Tells whether the gateway rejected the call because of a rate limit. */
    public function isRateLimited(): bool
    {
        return $this->rateLimited;
    }

    /** Returns the seconds that the gateway asked the caller to wait, or null if it didn't say. */
    public function retryAfter(): ?float
    {
        return $this->retryAfter;
    }
}
