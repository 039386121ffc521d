<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\CurlChannel;

/** The default transport, which keeps connections alive between calls. Each process has its own. */
final class CurlTransport implements Transport
{
    private ?CurlChannel $idle = null;

    /**
     * @param array<int, mixed> $options For curl_setopt, such as CURLOPT_PROXY, CURLOPT_CAINFO or CURLOPT_HTTPHEADER.
     *     Those for redirects, time-outs and the exchange itself are overridden.
     */
    public function __construct(#[\SensitiveParameter] private readonly array $options = [])
    {
    }

    public function send(HttpRequest $request): HttpResponse
    {
        // A download holds its channel until it ends, and calls made meanwhile get another.
        $channel = $this->idle?->owned->isInherited() === false ? $this->idle : new CurlChannel($this->options);
        $this->idle = null;
        if ($request->maxReplyBytes === null) {
            return $channel->stream($request, function () use ($channel): void {
                $this->idle ??= $channel;
            });
        }
        $response = $channel->fetch($request);
        $this->idle = $channel;

        return $response;
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return [];
    }
}
