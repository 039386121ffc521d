<?php

declare(strict_types=1);

namespace Partner;

use Sample\Model\Order;
use Sample\Rop\CallOptions;
use Sample\Service\OrderService;

final class FakeOrders extends OrderService
{
    public function __construct()
    {
    }

    public function get(?int $orderId, ?CallOptions $options = null): Order
    {
        return Order::fromArray(['order_id' => $orderId]);
    }
}
