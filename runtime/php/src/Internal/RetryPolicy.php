<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\RopException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\UnreadableReplyException;

/**
 * Decides whether and when a failed call is sent again. A write that may have run is never sent again.
 *
 * @internal
 */
final class RetryPolicy
{
    private const FIRST_BACKOFF_MICROS = 200_000;
    private const MAX_BACKOFF_MICROS = 5_000_000;
    private const CANCEL_CHECK_MICROS = 20_000;
    private const MAX_RETRY_AFTER_SECONDS = 60;

    /** @param int|null $status The HTTP status, or null if no reply began. */
    public static function shouldRetry(Call $call, RopException $error, ?int $status): bool
    {
        // Anyone on the way could have written an unsigned failure, so it doesn't show that a write didn't run.
        if ($error instanceof GatewayException && $error->unverified && !$call->method->idempotent) {
            return false;
        }
        // The gateway rejected the session before it ran the call. A new session is tried once, whatever the retries.
        if (self::needsNewSession($call, $error)) {
            return true;
        }
        // The call has used up its retries.
        if ($call->retriesUsed >= $call->settings->retries) {
            return false;
        }
        // The gateway asks for a longer wait than the caller would accept.
        if (($error->retryAfter() ?? 0) > min($call->settings->timeout, self::MAX_RETRY_AFTER_SECONDS)) {
            return false;
        }
        // No connection was made, so even a write is safe to send again.
        if ($error instanceof TransportException && !$error->mayHaveRun) {
            return true;
        }
        // The gateway's code says that the service did not run, which is just as safe.
        if (self::hasCode($error, $call->profile->codes->notRun)) {
            return true;
        }
        // After any other failure the call may have run, so only a GET or an idempotent method may be repeated.
        if (!$call->method->idempotent) {
            return false;
        }
        // A time-out, a broken connection and a failure that the gateway calls temporary may not happen again.
        if ($error instanceof TransportException || self::hasCode($error, $call->profile->codes->transient)) {
            return true;
        }
        // HTTP 429 and 5xx are temporary too, whatever the body says. A cancelled or refused call is never retried.
        $isReply = $error instanceof GatewayException || $error instanceof UnreadableReplyException;

        return $isReply && ($status === 429 || $status >= 500);
    }

    /** Gets a new session if the old one was rejected. Otherwise it waits as the gateway asked, plus a backoff. */
    public static function prepareRetry(Call $call, RopException $error): void
    {
        if (self::needsNewSession($call, $error)) {
            $call->renewSession();

            return;
        }
        $backoff = min(self::FIRST_BACKOFF_MICROS << min($call->retriesUsed, 10), self::MAX_BACKOFF_MICROS);
        $call->retriesUsed++;
        $micros = (int) (($error->retryAfter() ?? 0) * 1e6) + random_int(intdiv($backoff, 2), $backoff);
        // A signal cuts a sleep short, so the clock decides when the wait is over.
        for ($end = hrtime(true) + $micros * 1000; ($left = intdiv($end - hrtime(true), 1000)) > 0;) {
            $call->stopIfCancelled();
            usleep(min($left, self::CANCEL_CHECK_MICROS));
        }
    }

    /** Only a session that came from a provider can be replaced, and a call replaces it only once. */
    private static function needsNewSession(Call $call, RopException $error): bool
    {
        $canRenew = $call->settings->sessionCache !== null && $call->session !== '' && $call->expiredSession === null;

        return $canRenew && self::hasCode($error, $call->profile->codes->session);
    }

    /** @param list<string> $patterns */
    private static function hasCode(RopException $error, array $patterns): bool
    {
        return $error instanceof GatewayException
            && GatewayErrors::matches($patterns, $error->errorCode, $error->subErrors);
    }
}
