<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Upload;

/**
 * The business parameters of a call as text, which every attempt signs and sends.
 *
 * @internal
 */
final class Form
{
    /** @var array<array-key, string> */
    public array $params = [];

    /** @var array<array-key, true> */
    public array $unsigned = [];

    /** @var array<array-key, true> The parameters that a JSON body has without quotes. */
    public array $bare = [];

    /** @var array<array-key, Upload> */
    public array $files = [];

    public bool $omitsBlank = false;

    /** @throws ValueFault */
    public function add(string $name, string|Upload $value): void
    {
        if ($this->omitsBlank && \is_string($value) && Text::isBlank($value)) {
            return;
        }
        if (isset($this->params[$name]) || isset($this->files[$name])) {
            throw new ValueFault('would be sent twice');
        }
        if (\is_string($value)) {
            $this->params[$name] = $value;
        } else {
            $this->files[$name] = $value;
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['names' => array_keys($this->params)];
    }
}
