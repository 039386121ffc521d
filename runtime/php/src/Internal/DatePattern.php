<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * A Java date pattern of yyyy, MM, dd, HH, mm, ss, SSS and literals.
 *
 * @internal
 */
final class DatePattern
{
    /** The letter of each unit in DateTimeInterface::format. */
    private const LETTERS = [
        'yyyy' => 'Y', 'MM' => 'm', 'dd' => 'd', 'HH' => 'H', 'mm' => 'i', 'ss' => 's', 'SSS' => 'v',
    ];

    /** @var array<array-key, self> */
    private static array $compiled = [];

    /** @param list<string> $units The unit of each group of $syntax. */
    private function __construct(
        private readonly string $format,
        private readonly string $syntax,
        private readonly array $units,
    ) {
    }

    public static function of(string $pattern): self
    {
        return self::$compiled[$pattern] ??= self::compile($pattern);
    }

    /** Writes the time in its own zone. */
    public function format(\DateTimeInterface $time): string
    {
        return $time->format($this->format);
    }

    /** @return array<string, int>|null The number given for each unit, if the text has the pattern's shape. */
    public function match(string $text): ?array
    {
        if (preg_match($this->syntax, $text, $groups) !== 1) {
            return null;
        }

        return array_combine($this->units, array_map(intval(...), array_slice($groups, 1)));
    }

    private static function compile(string $pattern): self
    {
        preg_match_all("/''|([A-Za-z])\\1*|./s", $pattern, $tokens);
        $format = $syntax = '';
        $units = [];
        $quoted = false;
        foreach ($tokens[0] as $index => $token) {
            if ($token === "'") {
                $quoted = !$quoted;
            } elseif ($quoted || $tokens[1][$index] === '') {
                $literal = $token === "''" ? "'" : $token;
                $format .= '\\' . implode('\\', str_split($literal));
                $syntax .= preg_quote($literal, '/');
            } else {
                $format .= self::LETTERS[$token] ?? throw new RefusedException(
                    "The date format $pattern has $token: use " . implode(', ', array_keys(self::LETTERS)) . '.'
                );
                $syntax .= '([0-9]{' . \strlen($token) . '})';
                $units[] = $token;
            }
        }

        return new self($format, "/^$syntax$/D", $units);
    }
}
