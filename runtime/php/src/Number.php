<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Numbers;

/** A number inside a generic value that an int can't hold, with every digit kept. */
final class Number implements \Stringable, \JsonSerializable
{
    /** @throws RefusedException if the text is not a number such as 19.90 or 1E+30 */
    public function __construct(public readonly string $digits)
    {
        if (!Numbers::isNumber($digits)) {
            throw new RefusedException('A Number needs digits such as 19.90 or 1E+30.');
        }
    }

    /** Returns the nearest float. */
    public function toFloat(): float
    {
        return (float) $this->digits;
    }

    public function __toString(): string
    {
        return $this->digits;
    }

    /** Gives json_encode a string, since it would round a float. */
    public function jsonSerialize(): string
    {
        return $this->digits;
    }
}
