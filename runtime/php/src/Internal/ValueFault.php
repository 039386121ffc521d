<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Reports a value that can't be written or read. Each caller that it passes through adds to the value's path.
 *
 * @internal
 */
final class ValueFault extends \Exception
{
    public const MAX_DEPTH = 200;

    private string $path = '';

    public static function tooDeep(): self
    {
        return new self('is nested more than ' . self::MAX_DEPTH . ' levels deep');
    }

    public static function expected(string $what, #[\SensitiveParameter] mixed $value): self
    {
        return new self("must be $what, not " . get_debug_type($value));
    }

    public function inField(string $name): self
    {
        $this->path = ".$name$this->path";

        return $this;
    }

    public function atKey(int|string $key): self
    {
        $this->path = "[$key]$this->path";

        return $this;
    }

    /** Returns a phrase such as "lines[1].qty is not an integer". */
    public function describe(string $whole): string
    {
        $subject = str_starts_with($this->path, '.') ? substr($this->path, 1) : $whole . $this->path;

        return Text::excerpt($subject) . ' ' . $this->getMessage();
    }
}
