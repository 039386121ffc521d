<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\HttpResponse;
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
    private const LONGEST_ASKED_SECONDS = 60;

    // The gateways' own numbers, where those in ErrorCode are the platform's.
    private const ROP_CODES = [
        'sessionGone' => ['20', '21'],
        'rateLimited' => ['34', '35', '36', '37'],
        'notRun' => ['7', '37'],
        'mayPass' => ['1'],
    ];
    private const TOP_CODES = [
        'sessionGone' => ['26', '27'],
        'rateLimited' => ['4', '5', '7'],
        'notRun' => ['7'],
        'mayPass' => [],
    ];

    public function __construct(private readonly bool $enveloped)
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

    public function isRateLimit(string $code): bool
    {
        return $this->means('rateLimited', $code);
    }

    public function isSessionGone(RopException $error): bool
    {
        return $error instanceof GatewayException && $this->means('sessionGone', $error->errorCode);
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

    private function means(string $meaning, string $code): bool
    {
        return \in_array($code, ($this->enveloped ? self::TOP_CODES : self::ROP_CODES)[$meaning], true);
    }

    private function cannotHaveRun(RopException $error): bool
    {
        return $error instanceof GatewayException
            ? $this->means('notRun', $error->errorCode)
            : $error instanceof TransportException && !$error->mayHaveRun;
    }

    private function mayPass(?int $status, RopException $error): bool
    {
        $busy = $status === 429 || $status >= 500;
        if (!$error instanceof GatewayException) {
            return $error instanceof TransportException || ($busy && $error instanceof UnreadableReplyException);
        }

        return $busy || $this->means('mayPass', $error->errorCode)
            || ($this->enveloped && str_starts_with($error->subErrors[0]->code ?? '', 'isp.'));
    }
}
