<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Nothing was sent: a check failed, or a value can't be carried. */
final class RefusedException extends RopException
{
}
