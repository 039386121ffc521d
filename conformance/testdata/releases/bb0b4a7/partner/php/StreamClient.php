<?php

declare(strict_types=1);

namespace Partner;

use Nyholm\Psr7\Response;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;

/** A PSR-18 client of the partner's own. */
final class StreamClient implements ClientInterface
{
    public int $requests = 0;

    public function sendRequest(RequestInterface $request): ResponseInterface
    {
        $this->requests++;

        return new Response(200, [], StreamTransport::fetch(
            $request->getMethod(),
            (string) $request->getUri(),
            $request->getHeaderLine('Content-Type'),
            $request->getBody()->getContents(),
        ));
    }
}
