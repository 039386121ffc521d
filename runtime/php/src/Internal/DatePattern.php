<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * A Java date pattern of yyyy, MM, dd, HH, mm, ss, SSS, XXX, Z and literals, translated for PHP.
 *
 * @internal
 */
final class DatePattern
{
    /** Matches an offset from UTC of at most 14 hours. */
    public const OFFSET = '(?<offset>Z|[+-](?:(?:0[0-9]|1[0-3]):?[0-5][0-9]|14:?00))';

    /** Gives the letter that DateTimeInterface::format has for each unit. */
    private const LETTERS = [
        'yyyy' => 'Y', 'MM' => 'm', 'dd' => 'd', 'HH' => 'H', 'mm' => 'i', 'ss' => 's', 'SSS' => 'v',
        'XXX' => 'p', 'Z' => 'O',
    ];

    /** @var array<array-key, self> */
    private static array $compiled = [];

    /**
     * @param string $format For DateTimeInterface::format.
     * @param string $regex Has a group named for each unit, and one named offset.
     */
    private function __construct(public readonly string $format, public readonly string $regex)
    {
    }

    /** @throws RefusedException if the pattern has a letter that is not supported */
    public static function of(string $pattern): self
    {
        return self::$compiled[$pattern] ??= self::compile($pattern);
    }

    private static function compile(string $pattern): self
    {
        preg_match_all("/''|([A-Za-z])\\1*|./s", $pattern, $tokens);
        $format = $regex = '';
        $isQuoted = false;
        foreach ($tokens[0] as $index => $token) {
            if ($token === "'") {
                $isQuoted = !$isQuoted;
            } elseif ($isQuoted || $tokens[1][$index] === '') {
                $literal = $token === "''" ? "'" : $token;
                $format .= '\\' . implode('\\', str_split($literal));
                $regex .= preg_quote($literal, '/');
            } else {
                $format .= self::LETTERS[$token] ?? throw new RefusedException(
                    "The date format $pattern has $token: use " . implode(', ', array_keys(self::LETTERS)) . '.'
                );
                $digits = "(?<$token>[0-9]{" . \strlen($token) . '})';
                $regex .= $token === 'XXX' || $token === 'Z' ? self::OFFSET : $digits;
            }
        }

        // The J flag lets a unit occur twice.
        return new self($format, "/^$regex$/DJ");
    }
}
