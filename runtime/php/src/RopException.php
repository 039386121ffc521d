<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Any failure of a call. */
abstract class RopException extends \RuntimeException
{
    public function __construct(string $message)
    {
        parent::__construct($message);

        // Arguments in a trace would show secrets, and PHP 8.1 ignores #[\SensitiveParameter].
        $trace = array_map(static fn (array $frame): array => array_diff_key($frame, ['args' => 0]), $this->getTrace());
        (new \ReflectionProperty(\Exception::class, 'trace'))->setValue($this, $trace);
    }
}
