<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The format of replies and of object parameters. */
enum Format: string
{
    case Json = 'json';
    case Xml = 'xml';
}
