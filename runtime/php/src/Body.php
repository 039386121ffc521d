<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** What the body of a POST holds: a form, one JSON object of the parameters, or the packed JSON itself. */
enum Body
{
    case Form;
    case Json;
    case Pack;
}
