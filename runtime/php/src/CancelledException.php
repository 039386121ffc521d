<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The caller cancelled the call. It may have run all the same. */
final class CancelledException extends RopException
{
    public function __construct()
    {
        parent::__construct('The call was cancelled.');
    }
}
