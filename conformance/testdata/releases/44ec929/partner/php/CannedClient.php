<?php

declare(strict_types=1);

namespace Partner;

use Nyholm\Psr7\Response;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Sample\Rop\Psr18Transport;

final class CannedClient implements ClientInterface
{
    /** @var list<array{string|null, string}> */
    public array $seen = [];

    public function sendRequest(RequestInterface $request): ResponseInterface
    {
        $this->seen[] = [Psr18Transport::methodOf($request), $request->getHeaderLine('X-Tenant')];

        return new Response(200, [], '{"shop_ping_response":{}}');
    }
}
