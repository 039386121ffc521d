<?php

declare(strict_types=1);

namespace Partner;

use Sample\Model;
use Sample\Model\OrderStatus;
use Sample\Model\Sex;
use Sample\Rop;
use Sample\Service;

const NEW_YEAR = 1893427200;

function address(): Model\Address
{
    return new Model\Address(postalCode: '361000', city: '厦门', streets: ['Lake Road']);
}

function isAddress(Model\Address $address): void
{
    same([$address->postalCode, $address->city, $address->streets], ['361000', '厦门', ['Lake Road']]);
}

function isLine(Model\Line $line): void
{
    same([$line->sku, $line->quantity, $line->price], ['TEA-100', 2, '19.90']);
}

function isTomson(Model\User $user): void
{
    same([$user->userId, $user->userName, $user->sex, $user->nick], ['1001', 'tomson', Sex::MALE, 'tom']);
    same($user->createdAt->getTimestamp(), NEW_YEAR);
    isAddress($user->address);
}

function users(Service\UserService $service): void
{
    $session = $service->logon(userName: 'tomson', password: '123456');
    same($session instanceof Model\UserLogonResponse, true);
    same([$session->sessionId, $session->expiresAt->getTimestamp()], ['AAAA', NEW_YEAR]);

    isTomson($service->create(userName: 'tomson', age: 24, sex: Sex::MALE));
    isTomson($service->get(userId: '1001', traceId: 't-1'));
    $employee = [
        'userName' => 'tomson',
        'salary' => 2500,
        'password' => '123456',
        'address' => address(),
        'birthday' => new \DateTimeImmutable('1990-05-17'),
        'favorites' => ['tea', 'go'],
    ];
    isTomson($service->add(...$employee));
    isTomson($service->addV0p9(...$employee));
    same([Sex::UNKNOWN, Sex::MALE, Sex::FEMALE], [0, 1, 2]);
    // A partner's own tests make results too.
    $opened = new \DateTimeImmutable('@' . NEW_YEAR);
    isTomson(
        new Model\User(userId: '1001', userName: 'tomson', sex: 1, createdAt: $opened, address: address(), nick: 'tom'),
    );

    $photos = [
        Rop\Upload::fromPath('photo.png'),
        Rop\Upload::fromPath(path: 'photo.png', type: 'png', name: 'a'),
        Rop\Upload::fromString('PNG', 'png'),
        Rop\Upload::fromString(content: 'PNG', name: 'a.png'),
        Rop\Upload::fromStream(stream: fopen('photo.png', 'rb'), type: 'png', name: 'a'),
    ];
    foreach ($photos as $photo) {
        $stored = $service->uploadPhoto(userId: '1001', photo: $photo);
        same($stored instanceof Model\UserUploadPhotoResponse, true);
        same([$photo->type, $stored->fileType, $stored->length, $stored->thumbnail], ['png', 'png', 3, 'PNG']);
    }
    $service->logout();
}

function orders(Service\OrderService $service): void
{
    $order = $service->place(
        lines: [new Model\Line(sku: 'TEA-100', quantity: 2, price: '19.90')],
        shipTo: address(),
        gift: true,
        labels: ['po' => '7'],
        device: new Model\Device(model: 'till'),
    );
    same($order instanceof Model\Order, true);
    same([$order->orderId, $order->status], [7091800003790954036, OrderStatus::PAID]);
    same([$order->placedAt->getTimestamp(), $order->gift, $order->labels], [NEW_YEAR, true, ['po' => '7']]);
    isLine($order->lines[0]);
    isAddress($order->shipTo);

    $since = new \DateTime('@' . NEW_YEAR);
    $page = $service->search(statuses: [OrderStatus::PLACED, 'lost'], since: $since, pageSize: 10);
    same($page instanceof Model\OrderSearchResponse, true);
    same([$page->total, $page->orders[0]->status], [1, 'lost']);
    same($service->search()->orders, null);
    same([OrderStatus::SHIPPED, OrderStatus::CANCELLED], ['shipped', 'cancelled']);
}

function reports(Service\ReportService $service): void
{
    $export = fn (): Rop\Download => $service->export(day: new \DateTimeImmutable('1990-05-17'));
    $download = $export();
    same([$download->contentType, $download->headers['x-trace'], $download->contents()], ['text/csv', 'abc', "a,b\n"]);
    same([$export()->saveTo(path: 'report.csv'), file_get_contents('report.csv')], [4, "a,b\n"]);
    same(implode(iterator_to_array($export(), false)), "a,b\n");
    $export()->close();

    $health = $service->health();
    same($health instanceof Model\ReportHealthResponse, true);
    same([$health->up, $health->load, $health->details->zones], [true, 0.25, ['east']]);
    $ratio = $health->details->ratio;
    same([$ratio instanceof Rop\Number, $ratio->toFloat()], [true, 0.1]);
    same([$ratio->digits, (string) $ratio], ['0.10000000000000000001', '0.10000000000000000001']);
}

function stock(Service\StockService $service): void
{
    $count = $service->count(
        weight: 1.5,
        cost: '19.90',
        seal: 'PNG',
        note: ['by' => 'tom'],
        shelves: [[1, 2]],
        from: 'north',
        timeout: 5,
        scan: Rop\Upload::fromPath('photo.png'),
    );
    same($count instanceof Model\StockCountResponse, true);
    same([$count->day->format('Y-m-d'), $count->pin], ['1990-05-17', '4321']);
    isLine($count->bins['a']);
    isLine($service->lines()[0]);
    same([$service->levels(), $service->total()], [['tea' => 2], 7091800003790954036]);
}
