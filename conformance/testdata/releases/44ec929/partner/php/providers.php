<?php

declare(strict_types=1);

namespace Partner;

use Sample\Client;
use Sample\Model\Order;
use Sample\Rop;

function sessionProviders(): void
{
    $asked = [];
    $client = new Client(sessionProvider: function (?string $gone) use (&$client, &$asked): string {
        $asked[] = $gone;

        return $gone === null ? 'OLD' : $client->user->logon(userName: 'tomson')->accessToken;
    });
    $order = $client->order->get(orderId: 1);
    same([$order->orderId, $order->placedAt->getOffset()], [7091800003790954036, 9 * 3600]);
    $client->order->save(order: Order::fromJson($order->toJson()), notifyIds: [1, 2]);
    $client->order->save(order: $order->toArray(), notifyIds: [1, 2]);
    same($asked, [null, 'OLD']);

    $providers = [
        fn (): string => 'NEW',
        fn (?string $gone, int $tries = 3): string => $tries === 3 ? 'NEW' : 'WRONG',
    ];
    foreach ($providers as $provider) {
        $options = new Rop\CallOptions(sessionProvider: $provider);
        same((new Client())->order->get(orderId: 1, options: $options)->status, 'paid');
    }

    $cause = new \RuntimeException('no logon');
    $failing = new Client(sessionProvider: fn (): string => throw $cause);
    same(raises(Rop\RefusedException::class, fn () => $failing->order->get(orderId: 1))->getPrevious(), $cause);
}

function credentials(): void
{
    $client = new Client();
    $tenant = new Rop\CallOptions(session: 'BBBB', appKey: '000002', secret: 'abcdef');
    same($tenant->appKey, '000002');
    same($client->order->get(orderId: 2, options: $tenant)->totalPrice, '19.90');
    same($client->withOptions($tenant)->order->get(orderId: 2)->totalPrice, '19.90');
    $logsOn = new Rop\CallOptions(appKey: '000002', secret: 'abcdef', sessionProvider: fn (): string => 'BBBB');
    same($client->withOptions($logsOn)->order->get(orderId: 2)->totalPrice, '19.90');

    $asked = 0;
    $provider = function () use (&$asked): array {
        $asked++;

        return ['000003', 'abcdef'];
    };
    (new Client(credentialsProvider: $provider))->shop->ping();
    $options = new Rop\CallOptions(credentialsProvider: $provider);
    $client->shop->ping(options: $options);
    same([$asked, $options->credentialsProvider], [2, $provider]);

    $byPlace = new Rop\CallOptions('BBBB', 60, null, [], null, null, '000002', 'abcdef', 0, [], null, null, null);
    same($client->order->get(2, $byPlace)->status, 'paid');
    $first = [null, null, null, null, null, null, 60.0, 0, 1000, true, null, null];
    (new Client(...$first, ...[['X-Tenant' => 'a'], $provider, null, new Records()]))->shop->ping();
    raises(Rop\RefusedException::class, fn () => new Rop\CallOptions(appKey: '000002'));
}
