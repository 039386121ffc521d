<?php

/** A partner's program, written against the second release. It is never edited. */

declare(strict_types=1);

namespace Partner;

use Sample\Client;

require 'Psr/Http/Client/autoload.php';
require 'Psr/Log/autoload.php';
require 'Nyholm/Psr7/autoload.php';

$files = ['expect', 'Records', 'Canned', 'CannedClient', 'FakeOrders', 'providers', 'paging', 'operations', 'profiles'];
foreach ($files as $name) {
    require __DIR__ . "/$name.php";
}

sessionProviders();
credentials();
paging(new Client());
rateLimits();
headers();
logging();
tracing();
fakes();
errorCodes();
profiles();
