<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Profile;
use Ropgen\Rop\SubError;

/**
 * Recognises a gateway's error by its structure, at any HTTP status, and reads its parts.
 *
 * @internal
 */
final class GatewayErrors
{
    private const ERROR_TOKEN = '@@$-ERROR_TOKEN$-@@';

    /** HTTP allows a date as in RFC 1123, RFC 850 and C's asctime. */
    private const HTTP_DATES = ['d M Y H:i:s \G\M\T', 'd-M-y H:i:s \G\M\T', 'M j H:i:s Y'];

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
    public static function retryAfter(HttpResponse $response, string $message = ''): ?float
    {
        $after = trim($response->headers['retry-after'] ?? '');
        if ($after === '' && preg_match('/ban will last (?:for )?(\d{1,9}) (?:more )?second/', $message, $ban) === 1) {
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

    /** @return array{mixed, string|null}|null The node with a failure's parts, and its status (null for Rop's). */
    public static function find(Call $call, mixed $root): ?array
    {
        $rules = $call->profile->reply;
        $error = $rules->error === '' ? null : ReplyPath::find($rules, $rules->error, $root)[1] ?? null;
        if ($error !== null && !($error instanceof XmlNode && $error->isNil && $error !== $root)) {
            return [$error, ''];
        }
        $status = $rules->status === '' ? null : ReplyPath::status($rules, $rules->status, $root);
        // A good status shows that the reply is not one of Rop's failures, whatever else it holds.
        if ($status === null || !\in_array($status[1], $rules->ok, true)) {
            $error = $rules->ropErrors ? self::inRopsForm($call, $root) : null;
            if ($error !== null || $status !== null) {
                return $error === null ? $status : [$error, null];
            }
        }
        foreach ($rules->okIfPresent as $path => $ok) {
            $status = ReplyPath::status($rules, "$path", $root);
            if ($status !== null && !\in_array($status[1], $ok, true)) {
                return $status;
            }
        }

        return null;
    }

    /** @throws GatewayException if the parsed reply is one */
    public static function throwIfFound(Call $call, mixed $root, HttpResponse $reply, string $body, bool $signed): void
    {
        [$node, $status] = self::find($call, $root) ?? [null, null];
        if ($node === null) {
            return;
        }
        $error = XmlNode::toGeneric($node);
        $keys = $status === null ? (new Profile())->reply : $call->profile->reply;
        $subErrors = [];
        $listed = $status === null ? [$error->subErrors ?? null, $error->subError ?? null] : [];
        foreach (self::subErrors($listed) as $sub) {
            $subErrors[] = new SubError(self::code($sub, 'code'), Masking::text($call, self::part($sub, 'message')));
        }
        [$subCode, $subMessage] = [self::code($error, $keys->subCode), self::part($error, $keys->subMessage)];
        if ($subCode . $subMessage !== '') {
            $subErrors[] = new SubError($subCode, Masking::text($call, $subMessage));
        }
        $code = self::code($error, $keys->code);
        $code = $code === '' ? $status ?? '' : $code;
        $message = Masking::text($call, self::part($error, $keys->message));
        $requestId = self::part($error, $keys->requestId);

        throw new GatewayException(
            $code,
            $message,
            Masking::text($call, self::part($error, 'solution')),
            $subErrors,
            $requestId !== '' ? $requestId : self::part(XmlNode::toGeneric($root), $keys->requestId),
            $body,
            Masking::excerpt($call, $body),
            $reply->status === 429 || self::matches($call->profile->codes->rateLimit, $code, $subErrors),
            self::retryAfter($reply, implode(' ', [$message, ...array_column($subErrors, 'message')])),
            unverified: $call->verifier !== null && !$signed,
        );
    }

    private static function inRopsForm(Call $call, mixed $root): ?object
    {
        return match (true) {
            !$root instanceof \stdClass => $root instanceof XmlNode && $root->name === 'error' ? $root : null,
            ($root->errorToken ?? null) === self::ERROR_TOKEN => $root,
            // A downloaded file may be any JSON, so only the token marks it as an error.
            $call->method->download => null,
            self::hasErrorParts($root) && !$call->method->result?->hasField('solution') => $root,
            isset($root->error) && \count((array) $root) === 1 && self::hasErrorParts($root->error) => $root->error,
            default => null,
        };
    }

    private static function hasErrorParts(mixed $value): bool
    {
        return $value instanceof \stdClass
            && \property_exists($value, 'solution')
            && \property_exists($value, 'code')
            && \property_exists($value, 'message');
    }

    /** @return list<\stdClass> Every object with a code or a message, however it is listed or wrapped. */
    private static function subErrors(mixed $value): array
    {
        if ($value instanceof \stdClass && (property_exists($value, 'code') || property_exists($value, 'message'))) {
            return [$value];
        }
        $isNested = \is_array($value) || $value instanceof \stdClass;

        return $isNested ? array_merge(...array_map(self::subErrors(...), array_values((array) $value))) : [];
    }

    /** Returns the text under the first of the keys, as in msg|message, that has any. Of a list, the last counts. */
    private static function part(mixed $error, string $keys): string
    {
        foreach ($error instanceof \stdClass ? array_diff(explode('|', $keys), ['']) : [] as $key) {
            $value = ((array) $error)[$key] ?? '';
            $value = \is_array($value) && $value !== [] ? end($value) : $value;
            $text = ReplyPath::text($value instanceof \stdClass ? $value->{'#text'} ?? '' : $value) ?? '';
            if ($text !== '') {
                return $text;
            }
        }

        return '';
    }

    private static function code(mixed $error, string $keys): string
    {
        return Text::strip(self::part($error, $keys));
    }
}
