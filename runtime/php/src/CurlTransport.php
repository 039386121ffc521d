<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\CurlChannel;

/** The default transport, which keeps connections alive between calls. Each process has its own. */
final class CurlTransport implements Transport
{
    private ?CurlChannel $channel = null;

    /**
     * @param array<int, mixed> $options For curl_setopt, such as CURLOPT_PROXY, CURLOPT_CAINFO or CURLOPT_HTTPHEADER.
     *     Those for redirects, time-outs and the exchange itself are overridden.
     */
    public function __construct(#[\SensitiveParameter] private readonly array $options = [])
    {
    }

    public function send(HttpRequest $request): HttpResponse
    {
        // A download keeps its channel until it ends, so a call made meanwhile gets a new one.
        if (!$this->channel?->isFree()) {
            $this->channel = new CurlChannel($this->options);
        }

        return $this->channel->send($request);
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return [];
    }
}
