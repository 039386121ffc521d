<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * The shape of a value.
 *
 * @internal
 */
enum Kind
{
    case String;
    case Bool;
    case Int32;
    case Int64;
    case Double;
    case Decimal;
    case DateTime;
    case Date;
    case Bytes;
    case File;
    case Object;
    case List;
    case Map;
    case Any;
}
