<?php

declare(strict_types=1);

namespace Partner;

use Sample\Client;
use Sample\Model\Address;
use Sample\Model\User;
use Sample\Rop;

function cacheAsJson(User $user): void
{
    $cached = json_decode(json_encode($user, JSON_THROW_ON_ERROR), true);
    same($cached, [
        'userId' => '1001',
        'idCard' => '350200',
        'loginCount' => 3,
        'accountNo' => 7091800003790954036,
        'balance' => '19.90',
        'status' => 'active',
        'createdAt' => ['date' => '2030-01-01 00:00:00.000000', 'timezone_type' => 1, 'timezone' => '+08:00'],
        'birthDay' => ['date' => '1990-05-17 00:00:00.000000', 'timezone_type' => 1, 'timezone' => '+08:00'],
        'avatar' => 'PNG',
        'payPin' => '4321',
        'homeAddress' => ['cityName' => '厦门', 'zipCode' => '361000'],
        'oldAddresses' => [['cityName' => 'Fuzhou', 'zipCode' => null]],
        'labels' => ['sales_team' => 'east'],
        'extraInfo' => ['ratio' => '0.5', 'tags' => ['a']],
        'nickName' => null,
    ]);
    same(new Address(...$cached['homeAddress']) == $user->homeAddress, true);
    same(\DateTimeImmutable::__set_state($cached['createdAt']) == $user->createdAt, true);
    same(json_encode(new Address()), '{"cityName":null,"zipCode":null}');
}

function hideAField(User $user): void
{
    $shown = json_decode(json_encode($user, JSON_THROW_ON_ERROR));
    unset($shown->idCard);
    same(str_contains(json_encode($shown), '350200'), false);
    // Serializers apply their own lists of hidden fields only to an object that doesn't serialize itself.
    same($user instanceof \JsonSerializable, false);
}

function embed(User $user): void
{
    $json = json_encode(['tenant' => 'a', 'addresses' => $user->oldAddresses]);
    same($json, '{"tenant":"a","addresses":[{"cityName":"Fuzhou","zipCode":null}]}');
    $row = ['tenant' => 'a', ...(array) $user->homeAddress];
    same($row, ['tenant' => 'a', 'cityName' => '厦门', 'zipCode' => '361000']);
}

function listProperties(User $user): void
{
    // The columns of an export are in the spec's order.
    same(array_slice(array_keys(get_object_vars($user)), 0, 3), ['userId', 'idCard', 'loginCount']);
    same(new User(...array_values((array) $user)) == $user, true);
    same(array_column([$user], 'userId'), ['1001']);
    same(http_build_query($user->oldAddresses[0]), 'cityName=Fuzhou');
}

function show(User $user): void
{
    $printed = print_r($user, true);
    same([str_contains($printed, '[userId] => 1001'), str_contains($printed, '4321')], [true, false]);
}

function compareAndCopy(User $user): void
{
    same($user == (new Client())->user->get(userId: '1001'), true);
    same($user->homeAddress == new Address(cityName: '厦门', zipCode: '361000'), true);
    same(clone $user == $user, true);
    same(unserialize(serialize($user)) == $user, true);
    $renamed = new User(...['nickName' => 'Tom'] + get_object_vars($user));
    same([$renamed->nickName, $renamed->createdAt == $user->createdAt, $renamed == $user], ['Tom', true, false]);

    // A cache outlives the SDK that filled it.
    $cached = 'O:20:"Sample\Model\Address":2:{s:8:"cityName";s:6:"Fuzhou";s:7:"zipCode";N;}';
    same(unserialize($cached) == $user->oldAddresses[0], true);
}

function observe(User $user): void
{
    $seen = [];
    $client = new Client(observer: function (Rop\Attempt $attempt) use (&$seen): void {
        $seen[] = array_diff_key(json_decode(json_encode($attempt), true), ['seconds' => 0]);
    });
    $client->user->save(userId: $user->userId, newPassword: '123456');
    $call = ['method' => 'user.save', 'version' => '1.0'];
    same($seen, [$call + ['number' => 1, 'status' => 200, 'error' => null, 'willRetry' => false]]);
}
