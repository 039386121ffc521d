<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\Method;
use Ropgen\Rop\RopException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\UnreadableReplyException;

/**
 * Decides whether and when a failed call is tried again.
 *
 * @internal
 */
final class RetryPolicy
{
    private const FIRST_WAIT_MICROS = 200_000;
    private const LONGEST_WAIT_MICROS = 5_000_000;
    private const CANCEL_CHECK_MICROS = 20_000;

    // Rop's own numbers, where those in ErrorCode are the platform's.
    private const SERVICE_UNAVAILABLE = '1';
    private const OVERLOADED = '7';
    private const APP_TOO_FAST = '37';

    public function __construct(private readonly int $retries, private readonly bool $enveloped)
    {
    }

    public function allows(Method $method, int $attempt, ?int $status, RopException $error): bool
    {
        if ($attempt > $this->retries) {
            return false;
        }

        return $this->cannotHaveRun($error) || ($method->idempotent && $this->mayPass($status, $error));
    }

    public function wait(int $attempt, Call $call): void
    {
        $ceiling = min(self::FIRST_WAIT_MICROS << min($attempt - 1, 10), self::LONGEST_WAIT_MICROS);
        for ($left = random_int(intdiv($ceiling, 2), $ceiling); $left > 0; $left -= self::CANCEL_CHECK_MICROS) {
            $call->stopIfCancelled();
            usleep(min($left, self::CANCEL_CHECK_MICROS));
        }
    }

    private function cannotHaveRun(RopException $error): bool
    {
        if ($error instanceof GatewayException && !$this->enveloped) {
            return $error->errorCode === self::OVERLOADED || $error->errorCode === self::APP_TOO_FAST;
        }

        return $error instanceof TransportException && !$error->mayHaveRun;
    }

    private function mayPass(?int $status, RopException $error): bool
    {
        $busy = $status === 429 || $status >= 500;
        if (!$error instanceof GatewayException) {
            return $error instanceof TransportException || ($busy && $error instanceof UnreadableReplyException);
        }
        if ($this->enveloped) {
            return $busy || str_starts_with($error->subErrors[0]->code ?? '', 'isp.');
        }

        return $busy || $error->errorCode === self::SERVICE_UNAVAILABLE;
    }
}
