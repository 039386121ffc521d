<?php

declare(strict_types=1);

namespace Partner;

use Nyholm\Psr7\Factory\Psr17Factory;
use Sample\Client;
use Sample\Rop;

function rateLimits(): void
{
    $options = new Rop\CallOptions(retries: 0);
    $error = raises(Rop\GatewayException::class, fn () => (new Client())->shop->ping(options: $options));
    same([$options->retries, $error->isRateLimited(), $error->retryAfter()], [0, true, null]);
    same([$error->errorCode, $error->requestId], [Rop\ErrorCode::APP_TOO_FAST, 'r-1']);
    same([$error->subErrors[0]->code, $error->subErrors[0]->message], ['70031', 'Wait']);

    $busy = new Client(transport: new Canned(new Rop\HttpResponse(429, ['retry-after' => '120'], ['Busy'])));
    $error = raises(Rop\UnreadableReplyException::class, $busy->shop->ping(...));
    same([$error->isRateLimited(), $error->retryAfter()], [true, 120.0]);

    $made = new Rop\GatewayException('7', 'Too fast', excerpt: '', rateLimited: true, retryAfter: 2.0);
    same([$made->isRateLimited(), $made->retryAfter()], [true, 2.0]);
    same((new Rop\UnreadableReplyException('it is busy', 503, retryAfter: 1.0))->retryAfter(), 1.0);
}

function headers(): void
{
    $transport = new Canned(new Rop\HttpResponse(200, [], ['{"shop_ping_response":{}}']));
    $client = new Client(transport: $transport, headers: ['X-Tenant' => 'a', 'X-App' => 'shop']);
    $client->shop->ping(options: new Rop\CallOptions(headers: ['X-Tenant' => 'b']));
    same([$transport->last->headers['X-Tenant'], $transport->last->headers['X-App']], ['b', 'shop']);
    same([$transport->last->method, str_starts_with($transport->last->userAgent, 'example/')], ['shop.ping', true]);
    raises(Rop\RefusedException::class, fn () => new Client(headers: ['Host' => 'a']));

    $request = new Rop\HttpRequest('GET', 'http://a', null, '', 0, 1, 1, null, true, ['A' => 'b'], 'own', 'a.b');
    same([$request->headers, $request->userAgent, $request->method], [['A' => 'b'], 'own', 'a.b']);
}

function logging(): void
{
    $records = new Records();
    $client = new Client(retries: 0, logger: $records);
    $client->order->search(pageNo: 1);
    raises(Rop\GatewayException::class, $client->shop->ping(...));
    same($records->levels, ['info', 'warning']);
}

function tracing(): void
{
    $http = new CannedClient();
    $transport = new Rop\Psr18Transport($http, new Psr17Factory(), new Psr17Factory());
    (new Client(transport: $transport, headers: ['X-Tenant' => 'a']))->shop->ping();
    same($http->seen, [['shop.ping', 'a']]);
}

function fakes(): void
{
    $client = new class () extends Client {
    };
    $client->order = new FakeOrders();
    same($client->withOptions(new Rop\CallOptions(retries: 0))->order->get(orderId: 5)->orderId, 5);
    $download = Rop\Download::fromString(content: 'a,b', contentType: 'text/csv');
    same([$download->contentType, $download->contents()], ['text/csv', 'a,b']);
}

function errorCodes(): void
{
    same([Rop\ErrorCode::INVALID_SESSION, Rop\ErrorCode::APP_TOO_FAST], ['10019', '70031']);
    same(str_starts_with(Rop\ErrorCode::OVERLOADED, 'none'), true);
}
