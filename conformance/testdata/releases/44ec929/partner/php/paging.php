<?php

declare(strict_types=1);

namespace Partner;

use Sample\Client;
use Sample\Rop;

function paging(Client $client): void
{
    $ids = fn (\Generator $orders): array => array_column(iterator_to_array($orders), 'orderId');
    same($ids($client->order->searchAll()), [1, 2, 3]);
    same($ids($client->order->searchAll(options: new Rop\CallOptions(retries: 0), pageNo: 1)), [1, 2, 3]);
    same($ids($client->order->scanAll()), [1, 2]);
    same($ids($client->order->scanAll(start: 2)), []);
    same($ids($client->order->feedAll()), [1, 2]);
    same($ids($client->order->feedAll(cursor: 'k')), [2]);
    same(array_keys(iterator_to_array($client->order->searchAll())), [0, 1, 2]);

    $calls = 0;
    $orders = $client->order->searchAll(options: new Rop\CallOptions(observer: function () use (&$calls): void {
        $calls++;
    }));
    same($calls, 0);
    same([$orders->current()->orderId, $calls], [1, 1]);
    same($client->order->search(pageNo: 1)->totalCount, 3);
}
