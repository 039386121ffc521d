<?php

// A partner's program that uses three SDKs of one platform at once.

declare(strict_types=1);

require __DIR__ . '/vendor/autoload.php';

echo implode(' ', [
    (new Shop\Client())->user->get(userId: '1')->userName,
    (new ShopAcme\Client())->user->get(userId: '1')->userName,
    (new ShopGlobex\Client())->user->logon(userName: 'tomson', password: '123456')->sessionId,
]), "\n";
