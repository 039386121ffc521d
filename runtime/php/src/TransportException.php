<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** There was no connection, or a time-out, a broken connection or a cut-off body. */
final class TransportException extends RopException
{
    /** @param bool $mayHaveRun False only if it is certain that no part of the request was sent. */
    public function __construct(string $message, public readonly bool $mayHaveRun = true)
    {
        parent::__construct($message);
    }
}
