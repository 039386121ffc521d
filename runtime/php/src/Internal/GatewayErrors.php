<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\GatewayException;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Number;
use Ropgen\Rop\SubError;

/**
 * Knows a gateway's error by its structure.
 *
 * @internal
 */
final class GatewayErrors
{
    private const TOKEN = '@@$-ERROR_TOKEN$-@@';

    /** @return array<array-key, mixed>|null The members of the error, if the parsed reply is one. */
    public static function find(Call $call, mixed $document, bool $enveloped): ?array
    {
        if ($document instanceof XmlNode) {
            return $document->name === ($enveloped ? 'error_response' : 'error') ? (array) $document->generic() : null;
        }
        if (!$document instanceof \stdClass) {
            return null;
        }
        if ($enveloped) {
            return isset($document->error_response) ? (array) $document->error_response : null;
        }
        if (($document->errorToken ?? null) === self::TOKEN) {
            return (array) $document;
        }
        if ($call->method->download) {
            return null;
        }
        if (self::hasErrorParts($document) && !$call->method->result?->hasField('solution')) {
            return (array) $document;
        }
        $isWrapped = isset($document->error) && \count((array) $document) === 1;

        return $isWrapped && self::hasErrorParts($document->error) ? (array) $document->error : null;
    }

    /** @param array<array-key, mixed> $error */
    public static function exception(
        Call $call,
        array $error,
        bool $enveloped,
        HttpResponse $response,
        string $body,
    ): GatewayException {
        $subErrors = [];
        if (!$enveloped) {
            foreach (self::subErrors([$error['subErrors'] ?? null, $error['subError'] ?? null]) as $sub) {
                $subErrors[] = new SubError(self::code($sub, 'code'), $call->mask(self::text($sub, 'message')));
            }
        } elseif (self::code($error, 'sub_code') . self::text($error, 'sub_msg') !== '') {
            $subErrors[] = new SubError(self::code($error, 'sub_code'), $call->mask(self::text($error, 'sub_msg')));
        }
        $code = self::code($error, 'code');
        $message = $call->mask(self::text($error, $enveloped ? 'msg' : 'message'));

        return new GatewayException(
            $code,
            $message,
            $call->mask(self::text($error, 'solution')),
            $subErrors,
            self::text($error, 'request_id'),
            $body,
            $call->excerpt($body),
            $response->status === 429 || (new RetryPolicy($enveloped))->isRateLimit($code),
            RetryPolicy::askedWait($response, implode(' ', [$message, ...array_column($subErrors, 'message')])),
        );
    }

    private static function hasErrorParts(mixed $value): bool
    {
        return $value instanceof \stdClass
            && property_exists($value, 'solution')
            && property_exists($value, 'code')
            && property_exists($value, 'message');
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
