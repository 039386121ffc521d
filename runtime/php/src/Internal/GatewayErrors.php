<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Number;
use Ropgen\Rop\Profile;
use Ropgen\Rop\SubError;

/**
 * Knows a gateway's error by its structure.
 *
 * @internal
 */
final class GatewayErrors
{
    private const TOKEN = '@@$-ERROR_TOKEN$-@@';

    /** HTTP allows a date as in RFC 1123, RFC 850 and C's asctime. */
    private const HTTP_DATES = ['d M Y H:i:s \G\M\T', 'd-M-y H:i:s \G\M\T', 'M j H:i:s Y'];

    private readonly ?ReplyPath $error;
    private readonly ?ReplyPath $status;

    public function __construct(private readonly Profile $profile)
    {
        $this->error = ReplyPath::of($profile->reply->error, $profile->reply);
        $this->status = ReplyPath::of($profile->reply->status, $profile->reply);
    }

    /**
     * Tells whether a code or a sub-code matches any of the patterns in CodeRules.
     *
     * @param list<string> $patterns
     * @param list<SubError> $subErrors
     */
    public static function matches(array $patterns, string $code, array $subErrors): bool
    {
        foreach ($patterns as $pattern) {
            // A service numbers its sub-codes in its own way, so a pattern of digits matches only the main code.
            $subCodes = trim($pattern, '0..9') === '' ? [] : array_column($subErrors, 'code');
            if (preg_grep(Text::wildcard($pattern), [$code, ...$subCodes])) {
                return true;
            }
        }

        return false;
    }

    /** Returns the seconds that a reply asks the caller to wait. TOP gives the length of a ban in an error's text. */
    public static function retryAfter(HttpResponse $response, string $errorText = ''): ?float
    {
        $after = trim($response->headers['retry-after'] ?? '');
        if ($after === '' && preg_match('/ban will last for ([0-9]{1,9}) more second/', $errorText, $ban) === 1) {
            $after = $ban[1];
        }
        if (preg_match('/^[0-9]+$/D', $after) === 1) {
            return min((float) $after, (float) 0xFFFFFFFF);
        }
        // The weekday is cut off, because PHP would move the date to match it.
        $date = preg_match('/^[A-Za-z]+,? ([ -~]+)$/D', $after, $parts) === 1 ? str_replace('  ', ' ', $parts[1]) : '';
        foreach (self::HTTP_DATES as $format) {
            if ($time = \DateTimeImmutable::createFromFormat($format, $date, new \DateTimeZone('UTC'))) {
                return max($time->getTimestamp() - microtime(true), 0.0);
            }
        }

        return null;
    }

    /** @return array{mixed, string|null}|null A failure's node, and its status, which is null in Rop's own forms. */
    public function find(Call $call, mixed $document): ?array
    {
        $error = $this->error?->find($document)[1] ?? null;
        if ($error !== null && !($error instanceof XmlNode && $error->isNil && $error !== $document)) {
            return [$error, ''];
        }
        $status = $this->status?->findText($document);
        if ($status !== null && \in_array($status[1], $this->profile->reply->ok, true)) {
            return null;
        }
        $error = $this->profile->reply->ropErrors ? self::inRopsForm($call, $document) : null;

        return $error === null ? $status : [$error, null];
    }

    /** @param array{mixed, string|null} $failure What find returned. */
    public function exception(Call $call, array $failure, HttpResponse $response, string $body): GatewayException
    {
        [$node, $status] = $failure;
        $error = (array) ($node instanceof XmlNode ? $node->generic() : $node);
        unset($error['']); // An empty key turns a part off.
        $keys = $status === null ? (new Profile())->reply : $this->profile->reply;
        $subErrors = [];
        $listed = $status === null ? [$error['subErrors'] ?? null, $error['subError'] ?? null] : [];
        foreach (self::subErrors($listed) as $sub) {
            $subErrors[] = new SubError(self::code($sub, 'code'), Masking::text($call, self::text($sub, 'message')));
        }
        [$subCode, $subMessage] = [self::code($error, $keys->subCode), self::text($error, $keys->subMessage)];
        if ($subCode . $subMessage !== '') {
            $subErrors[] = new SubError($subCode, Masking::text($call, $subMessage));
        }
        $code = self::code($error, $keys->code);
        $code = $code === '' ? $status ?? '' : $code;
        $message = Masking::text($call, self::text($error, $keys->message));

        return new GatewayException(
            $code,
            $message,
            Masking::text($call, self::text($error, 'solution')),
            $subErrors,
            self::text($error, $keys->requestId),
            $body,
            Masking::excerpt($call, $body),
            $response->status === 429 || self::matches($this->profile->codes->rateLimit, $code, $subErrors),
            self::retryAfter($response, implode(' ', [$message, ...array_column($subErrors, 'message')])),
        );
    }

    private static function inRopsForm(Call $call, mixed $document): ?object
    {
        if (!$document instanceof \stdClass) {
            return $document instanceof XmlNode && $document->name === 'error' ? $document : null;
        }
        if (($document->errorToken ?? null) === self::TOKEN) {
            return $document;
        }
        if ($call->method->download) {
            return null;
        }
        if (self::hasErrorParts($document) && !$call->method->result?->hasField('solution')) {
            return $document;
        }
        $isWrapped = isset($document->error) && \count((array) $document) === 1;

        return $isWrapped && self::hasErrorParts($document->error) ? $document->error : null;
    }

    private static function hasErrorParts(mixed $value): bool
    {
        return $value instanceof \stdClass
            && \property_exists($value, 'solution')
            && \property_exists($value, 'code')
            && \property_exists($value, 'message');
    }

    /** @return list<array<array-key, mixed>> The sub-errors, whether one or many, and bare or wrapped. */
    private static function subErrors(mixed $value): array
    {
        if ($value instanceof \stdClass && (property_exists($value, 'code') || property_exists($value, 'message'))) {
            return [(array) $value];
        }
        $isNested = \is_array($value) || $value instanceof \stdClass;

        return $isNested ? array_merge(...array_map(self::subErrors(...), array_values((array) $value))) : [];
    }

    /** @param array<array-key, mixed> $members */
    private static function text(array $members, string $name): string
    {
        $value = $members[$name] ?? '';
        $value = \is_array($value) && $value !== [] ? end($value) : $value;
        $value = $value instanceof \stdClass ? $value->{'#text'} ?? '' : $value;
        if (\is_bool($value)) {
            return $value ? 'true' : 'false';
        }

        return \is_string($value) || \is_int($value) || $value instanceof Number ? (string) $value : '';
    }

    /** @param array<array-key, mixed> $members */
    private static function code(array $members, string $name): string
    {
        return Text::strip(self::text($members, $name));
    }
}
