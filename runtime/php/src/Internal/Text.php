<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Functions on UTF-8 text that need no mbstring and don't depend on the locale.
 *
 * @internal
 */
final class Text
{
    public const SPACE = " \t\r\n";
    public const BLANK = '/^' . self::JAVA_SPACE . '*+$/Du';
    public const SPACES = '/' . self::JAVA_SPACE . '++/u';

    private const JAVA_SPACE = '[\x09-\x0D\x1C-\x20\x{1680}\x{2000}-\x{2006}\x{2008}-\x{200A}'
        . '\x{2028}\x{2029}\x{205F}\x{3000}]';
    private const EDGE_SPACES = '/^' . self::JAVA_SPACE . '++|' . self::JAVA_SPACE . '++(*SKIP)$/Du';
    private const EXCERPT_BYTES = 256;

    /** @var array<array-key, string> */
    private static array $wildcards = [];

    public static function isValid(string $text): bool
    {
        return \preg_match('//u', $text) === 1;
    }

    /** @throws ValueFault */
    public static function valid(string $text): string
    {
        return \preg_match('//u', $text) === 1 ? $text : throw new ValueFault('is not valid UTF-8');
    }

    public static function isBlank(string $text): bool
    {
        return \preg_match(self::BLANK, $text) === 1;
    }

    /** Removes what Java calls white space from both ends. */
    public static function strip(string $text): string
    {
        return \preg_replace(self::EDGE_SPACES, '', $text) ?? $text;
    }

    /** Removes a byte-order mark and leading white space. */
    public static function withoutPreamble(string $body): string
    {
        return ltrim(str_starts_with($body, "\u{FEFF}") ? substr($body, 3) : $body, self::SPACE);
    }

    public static function codePoints(string $text): int
    {
        return \strlen($text) - (int) preg_match_all('/[\x80-\xBF]/', $text);
    }

    /** Before PHP 8.2, strtolower follows the locale, and in Turkish the lower case of I is not i. */
    public static function lower(string $text): string
    {
        return \PHP_VERSION_ID >= 80200
            ? \strtolower($text)
            : strtr($text, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz');
    }

    /** @param array<array-key, string> $params */
    public static function query(#[\SensitiveParameter] array $params): string
    {
        return \http_build_query($params, '', '&', \PHP_QUERY_RFC3986);
    }

    /** Returns the regular expression for a pattern in which * matches any text. */
    public static function wildcard(string $pattern): string
    {
        return self::$wildcards[$pattern] ??= '/^' . str_replace('\*', '.*', preg_quote($pattern, '/')) . '$/sD';
    }

    /** Returns the start of any bytes as valid UTF-8. */
    public static function excerpt(string $bytes): string
    {
        return self::scrub(substr($bytes, 0, self::EXCERPT_BYTES));
    }

    /** Replaces each sequence that is not UTF-8 with U+FFFD. */
    public static function scrub(string $bytes): string
    {
        return htmlspecialchars_decode(htmlspecialchars($bytes, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8'), ENT_NOQUOTES);
    }

    /**
     * Sorts by UTF-16 code unit, as Java does, and sorts as text the keys that PHP has made integers.
     *
     * @template T
     *
     * @param array<array-key, T> $entries
     *
     * @return array<array-key, T>
     */
    public static function sortByKey(array $entries): array
    {
        $keys = \implode('', \array_keys($entries));
        if (!\str_contains($keys, "\xEE") && !\str_contains($keys, "\xEF")) {
            \ksort($entries, SORT_STRING);

            return $entries;
        }
        // UTF-8 and UTF-16 differ only in that the latter puts U+E000 to U+FFFF last.
        $rank = static fn (int|string $key): string => strtr((string) $key, "\xEE\xEF", "\xFE\xFF");
        uksort($entries, static fn (int|string $a, int|string $b): int => strcmp($rank($a), $rank($b)));

        return $entries;
    }
}
