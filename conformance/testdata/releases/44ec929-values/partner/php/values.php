<?php

declare(strict_types=1);

namespace Partner;

use Sample\Client;
use Sample\Model\Address;
use Sample\Model\User;
use Sample\Rop;

function cacheAsJson(User $user): void
{
    same(json_decode(json_encode($user, JSON_THROW_ON_ERROR), true), [
        'user_id' => '1001',
        'id_card' => '350200',
        'login_count' => 3,
        'account_no' => 7091800003790954036,
        'balance' => '19.90',
        'status' => 'active',
        'created_at' => '2030-01-01T00:00:00+08:00',
        'birth_day' => '1990-05-17',
        'avatar' => 'UE5H',
        'pay_pin' => '4321',
        'home_address' => ['city_name' => '厦门', 'zip_code' => '361000'],
        'old_addresses' => [['city_name' => 'Fuzhou']],
        'labels' => ['sales_team' => 'east'],
        'extra_info' => ['ratio' => '0.5', 'tags' => ['a']],
    ]);
    same(json_encode(new Address()), '{}');
    same([$user instanceof \JsonSerializable, $user instanceof Rop\AbstractModel], [true, true]);
    same($user->homeAddress->jsonSerialize(), ['city_name' => '厦门', 'zip_code' => '361000']);
    same(str_contains($user->toJson(), '"extra_info":{"ratio":0.5,"tags":["a"]}'), true);
}

function readBack(User $user): void
{
    same(User::fromJson(json: $user->toJson()) == $user, true);
    same(User::fromArray(values: $user->toArray()) == $user, true);
    $cached = User::fromArray(json_decode(json_encode($user), true));
    same([$cached->userId, $cached->avatar, $cached->birthDay == $user->birthDay], ['1001', 'PNG', true]);
    same(Address::fromArray(['cityName' => '厦门', 'zip_code' => '361000']) == $user->homeAddress, true);
    raises(Rop\RefusedException::class, fn () => Address::fromArray(['town' => 'Fuzhou']));

    $made = new User(
        createdAt: new \DateTime('2030-01-01T00:00:00+08:00'),
        homeAddress: ['cityName' => '厦门', 'zipCode' => '361000'],
        oldAddresses: [['city_name' => 'Fuzhou']],
    );
    same([$made->createdAt::class, $made->createdAt == $user->createdAt], [\DateTimeImmutable::class, true]);
    same([$made->homeAddress == $user->homeAddress, $made->oldAddresses == $user->oldAddresses], [true, true]);
}

function hideAField(User $user): void
{
    $shown = array_diff_key($user->toArray(), ['id_card' => 0]);
    same(str_contains(json_encode($shown), '350200'), false);

    $address = new class (cityName: 'Fuzhou', zipCode: '350000') extends Address {
        public function jsonSerialize(): array
        {
            return array_diff_key(parent::jsonSerialize(), ['zip_code' => 0]);
        }
    };
    same([json_encode($address), $address->toJson()], ['{"city_name":"Fuzhou"}', '{"city_name":"Fuzhou"}']);
}

function embed(User $user): void
{
    $json = json_encode(['tenant' => 'a', 'addresses' => $user->oldAddresses]);
    same($json, '{"tenant":"a","addresses":[{"city_name":"Fuzhou"}]}');
    same(['tenant' => 'a', ...$user->oldAddresses[0]->toArray()], ['tenant' => 'a', 'city_name' => 'Fuzhou']);
    same(get_object_vars($user->oldAddresses[0]), ['cityName' => 'Fuzhou', 'zipCode' => null]);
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
    $observer = function (string $name) use (&$seen): \Closure {
        return function (Rop\Attempt $attempt) use (&$seen, $name): void {
            $seen[] = "$name $attempt->method";
        };
    };
    $copy = (new Client(observer: $observer('client')))->withOptions(new Rop\CallOptions(observer: $observer('copy')));
    $copy->user->get(userId: $user->userId, options: new Rop\CallOptions(observer: $observer('call')));
    same($seen, ['client user.get', 'copy user.get', 'call user.get']);
}
