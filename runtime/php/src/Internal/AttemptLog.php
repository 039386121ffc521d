<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Psr\Log\LoggerInterface;
use Ropgen\Rop\Attempt;

/**
 * An observer that writes one record for each attempt.
 *
 * @internal
 */
final class AttemptLog
{
    public function __construct(private readonly LoggerInterface $logger)
    {
    }

    public function __invoke(Attempt $attempt): void
    {
        $failure = $attempt->error?->getMessage();
        $this->logger->log(
            $failure === null ? 'info' : 'warning',
            $failure === null ? "$attempt->method succeeded" : "$attempt->method failed",
            [
                'method' => $attempt->method,
                'version' => $attempt->version,
                'attempt' => $attempt->number,
                'seconds' => round($attempt->seconds, 3),
                'status' => $attempt->status,
            ] + ($failure === null ? [] : ['error' => $failure, 'willRetry' => $attempt->willRetry]),
        );
    }
}
