<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\HttpRequest;

/**
 * The state of one exchange, which curl's callbacks read and fill.
 *
 * @internal
 */
final class CurlExchange
{
    /** @var array<string, string> */
    public array $headers = [];

    public bool $headersEnded = false;

    /** @var list<string> */
    private array $pieces = [];

    private bool $isInterim = false;
    private int $received = 0;
    private int $limit = 0;
    private string $outgoing = '';
    private int $offset = 0;

    /** @var \Iterator<string>|null */
    private ?\Iterator $upload = null;

    public function begin(HttpRequest $request): void
    {
        $this->headers = $this->pieces = [];
        $this->received = $this->offset = 0;
        $this->headersEnded = false;
        $this->limit = $request->maxReplyBytes ?? PHP_INT_MAX;
        $this->outgoing = '';
        $this->upload = \is_string($request->body) ? null : $request->body;
    }

    /** @return list<string> What has arrived since the last time. */
    public function take(): array
    {
        $pieces = $this->pieces;
        $this->pieces = [];

        return $pieces;
    }

    public function end(): void
    {
        $this->outgoing = '';
        $this->upload = null;
    }

    public function isOverLimit(): bool
    {
        return $this->received > $this->limit;
    }

    /** Gives curl the next bytes of an upload, or '' at its end. */
    public function onRead(\CurlHandle $handle, mixed $stream, int $room): string
    {
        while ($this->offset >= \strlen($this->outgoing) && $this->upload?->valid()) {
            $this->outgoing = $this->upload->current();
            $this->offset = 0;
            $this->upload->next();
        }
        $piece = substr($this->outgoing, $this->offset, $room);
        $this->offset += \strlen($piece);

        return $piece;
    }

    /** Only the last response's headers count, since interim ones such as 100 Continue may come first. */
    public function onHeader(\CurlHandle $handle, string $line): int
    {
        if (\str_starts_with($line, 'HTTP/')) {
            $this->headers = [];
            $this->isInterim = \str_contains(\substr($line, 0, 10), ' 1');
        } elseif (($colon = \strpos($line, ':')) !== false) {
            $name = \substr($line, 0, $colon);
            // Text::lower is inlined where it can be, because this runs for every header.
            $name = \PHP_VERSION_ID >= 80200 ? \strtolower($name) : Text::lower($name);
            $value = \trim(\substr($line, $colon + 1));
            $this->headers[$name] = isset($this->headers[$name]) ? "{$this->headers[$name]}, $value" : $value;
        } else {
            $this->headersEnded = !$this->isInterim;
        }

        return \strlen($line);
    }

    /** Returns 0 for a body that is over its limit, which makes curl stop. */
    public function onWrite(\CurlHandle $handle, string $piece): int
    {
        $this->pieces[] = $piece;
        $this->received += \strlen($piece);

        return $this->received > $this->limit ? 0 : \strlen($piece);
    }
}
