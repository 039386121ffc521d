<?php

/** A partner's program, written against the first release. It is never edited. */

declare(strict_types=1);

namespace Partner;

use Sample\Client;

require 'Psr/Http/Client/autoload.php';
require 'Nyholm/Psr7/autoload.php';

foreach (['expect', 'methods', 'StreamTransport', 'StreamClient', 'options', 'failures'] as $name) {
    require __DIR__ . "/$name.php";
}

$client = new Client(session: 'AAAA');
users($client->user);
orders($client->order);
reports($client->report);
stock($client->stock);
clientOptions();
transports();
callOptions($client);
rawCalls($client);
profiles();
signatures();
failures($client);
errorCodes();
