<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** How a signature is written. */
enum Output
{
    case UpperHex;
    case LowerHex;
    case Base64;
}
