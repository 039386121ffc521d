<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Number;

/**
 * Parses JSON with json_decode, working around what that would round or refuse.
 *
 * Each number that may not fit an int is first made a string that starts with U+0001. A string that itself starts
 * with U+0001, or with the U+0000 that json_decode refuses in a key, gets U+0001 and a quote put before it.
 *
 * @internal
 */
final class JsonParser
{
    private const MARK = "\x01";

    private const INEXACT_NUMBER = '/"[^"]*+"(*SKIP)(*FAIL)'
        . '|(?:0|-?[1-9][0-9]{0,17}+)(?![0-9.eE])(*SKIP)(*FAIL)'
        . '|-?(?:0|[1-9][0-9]*+)(?:\.[0-9]++)?+(?:[eE][+-]?[0-9]++)?+(*SKIP)(?![ \t\r\n]*+:)/';

    private const NEEDS_REPAIR = '/\\\\u[dD][89abAB][0-9a-fA-F]{2}\\\\u[dD][c-fC-F](*SKIP)(*FAIL)'
        . '|\\\\u[dD][89a-fA-F][0-9a-fA-F]{2}|(?<!\\\\)[\x00-\x1F]/';

    /**
     * Returns null, bool, int, Number, string, a list or a stdClass.
     *
     * @throws ValueFault
     */
    public static function parse(string $json): mixed
    {
        $escaped = str_contains($json, '\\');
        if ($escaped) {
            // From here on, every quote starts or ends a string.
            $json = strtr($json, ['\\\\' => '\u005c', '\\"' => '\u0022']);
        }
        if (!$escaped || !str_contains($json, '"\u000')) {
            try {
                return self::decode($json, false);
            } catch (\JsonException) {
                // Repairing the strings is slow, so it is done only after a plain parse has failed.
            }
        }
        try {
            return self::decode((string) preg_replace_callback('/"([^"]*+)"/', self::repair(...), $json), true);
        } catch (\JsonException $error) {
            throw match ($error->getCode()) {
                JSON_ERROR_DEPTH => ValueFault::tooDeep(),
                JSON_ERROR_UTF8 => new ValueFault('is not valid UTF-8'),
                default => new ValueFault('is neither JSON nor XML'),
            };
        }
    }

    private static function decode(string $json, bool $isRepaired): mixed
    {
        $marked = (string) preg_replace(self::INEXACT_NUMBER, '"\\\\u0001$0"', $json, -1, $numbers);
        $value = json_decode($marked, false, ValueFault::MAX_DEPTH + 1, JSON_THROW_ON_ERROR);

        return $isRepaired || $numbers > 0 ? self::restore([$value], $isRepaired)[0] : $value;
    }

    /** @param array{string, string} $match A string, in which control characters and lone surrogates are repaired. */
    private static function repair(array $match): string
    {
        $escape = static fn (array $bad): string => \strlen($bad[0]) > 1 ? '\ufffd' : sprintf('\u%04x', ord($bad[0]));
        $content = (string) preg_replace_callback(self::NEEDS_REPAIR, $escape, $match[1]);

        return '"' . (preg_match('/^\\\\u000[01]/', $content) === 1 ? '\u0001\u0022' : '') . $content . '"';
    }

    /**
     * @param array<array-key, mixed> $values
     *
     * @return array<array-key, mixed>
     */
    private static function restore(array $values, bool $keysToo): array
    {
        foreach ($values as $key => $value) {
            if (\is_string($value)) {
                if (str_starts_with($value, self::MARK)) {
                    $values[$key] = self::unmark($value);
                }
            } elseif (\is_array($value)) {
                $values[$key] = self::restore($value, $keysToo);
            } elseif (\is_object($value)) {
                $values[$key] = (object) self::restore((array) $value, $keysToo);
            }
        }
        if (!$keysToo) {
            return $values;
        }
        $unmarkKey = static fn (int|string $key) => str_starts_with("$key", self::MARK) ? self::unmark($key) : $key;

        return array_combine(array_map($unmarkKey, array_keys($values)), $values);
    }

    private static function unmark(string $marked): string|int|Number
    {
        if ($marked[1] === '"') {
            return substr($marked, 2);
        }
        $digits = substr($marked, 1);

        return (string) (int) $digits === $digits ? (int) $digits : new Number($digits);
    }
}
