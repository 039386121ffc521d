<?php

declare(strict_types=1);

namespace Partner;

use Sample\Rop\HttpRequest;
use Sample\Rop\HttpResponse;
use Sample\Rop\Transport;
use Sample\Rop\TransportException;

/** A transport of the partner's own, on PHP's streams. */
final class StreamTransport implements Transport
{
    public bool $unplugged = false;

    public function send(HttpRequest $request): HttpResponse
    {
        if ($this->unplugged) {
            throw new TransportException(message: 'unplugged', mayHaveRun: false);
        }
        $body = is_string($request->body) ? $request->body : implode(iterator_to_array($request->body, false));
        same([$request->contentLength, $request->timeout, $request->maxReplyBytes], [strlen($body), 60.0, 1000]);
        same([$request->isCancelled, is_bool($request->needsHeaders)], [null, true]);
        $reply = self::fetch($request->verb, $request->url, $request->contentType ?? '', $body);

        return new HttpResponse(status: 200, headers: ['content-type' => 'application/json'], body: str_split($reply));
    }

    public static function fetch(string $verb, string $url, string $contentType, string $body): string
    {
        $http = ['method' => $verb, 'header' => $body === '' ? [] : ["Content-Type: $contentType"], 'content' => $body];

        return file_get_contents($url, context: stream_context_create(['http' => $http]));
    }
}
