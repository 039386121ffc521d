<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\CodeRules;
use Ropgen\Rop\GatewayException;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\RopException;
use Ropgen\Rop\SubError;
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
    private const LONGEST_ASKED_SECONDS = 60;

    public function __construct(private readonly CodeRules $codes)
    {
    }

    /** Returns the seconds that a reply asks the caller to wait. TOP gives the length of a ban in an error's text. */
    public static function askedWait(HttpResponse $response, string $text = ''): ?float
    {
        $after = trim($response->headers['retry-after'] ?? '');
        if ($after === '' && preg_match('/ban will last for ([0-9]{1,9}) more second/', $text, $ban) === 1) {
            $after = $ban[1];
        }
        if (preg_match('/^[0-9]+$/D', $after) === 1) {
            return min((float) $after, (float) 0xFFFFFFFF);
        }
        if (preg_match('/^[A-Za-z]{3}, ([ -~]+ GMT)$/D', $after, $date) !== 1) {
            return null;
        }
        $time = \DateTimeImmutable::createFromFormat('d M Y H:i:s T', $date[1]);

        return $time === false ? null : max($time->getTimestamp() - microtime(true), 0.0);
    }

    /**
     * Digits never match a sub-code, which a service numbers in its own way.
     *
     * @param list<string> $patterns
     * @param list<SubError> $subErrors
     */
    public static function isAmong(array $patterns, string $code, array $subErrors): bool
    {
        foreach ($patterns as $pattern) {
            $subCodes = trim($pattern, '0..9') === '' ? [] : array_column($subErrors, 'code');
            if (preg_grep(Text::wildcard($pattern), [$code, ...$subCodes])) {
                return true;
            }
        }

        return false;
    }

    public function isSessionGone(RopException $error): bool
    {
        return self::means($this->codes->session, $error);
    }

    public function allows(Call $call, ?int $status, RopException $error): bool
    {
        $patience = min($call->settings->timeout, self::LONGEST_ASKED_SECONDS);
        if ($call->retried >= $call->settings->retries || ($error->retryAfter() ?? 0) > $patience) {
            return false;
        }

        return $this->cannotHaveRun($error) || ($call->method->idempotent && $this->mayPass($status, $error));
    }

    public function wait(Call $call, RopException $error): void
    {
        $ceiling = min(self::FIRST_WAIT_MICROS << min($call->retried++, 10), self::LONGEST_WAIT_MICROS);
        $micros = (int) (($error->retryAfter() ?? 0) * 1e6) + random_int(intdiv($ceiling, 2), $ceiling);
        // A signal cuts a sleep short, so the clock decides.
        for ($end = hrtime(true) + $micros * 1000; ($left = intdiv($end - hrtime(true), 1000)) > 0;) {
            $call->stopIfCancelled();
            usleep(min($left, self::CANCEL_CHECK_MICROS));
        }
    }

    /** @param list<string> $patterns */
    private static function means(array $patterns, RopException $error): bool
    {
        return $error instanceof GatewayException && self::isAmong($patterns, $error->errorCode, $error->subErrors);
    }

    private function cannotHaveRun(RopException $error): bool
    {
        return $error instanceof TransportException ? !$error->mayHaveRun : self::means($this->codes->notRun, $error);
    }

    private function mayPass(?int $status, RopException $error): bool
    {
        $isReply = $error instanceof GatewayException || $error instanceof UnreadableReplyException;

        return $error instanceof TransportException || ($isReply && ($status === 429 || $status >= 500))
            || self::means($this->codes->transient, $error);
    }
}
