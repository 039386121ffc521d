<?php

/** What a partner does with the values of the second release. It is never edited. */

declare(strict_types=1);

namespace Partner;

use Sample\Client;

require __DIR__ . '/expect.php';
require __DIR__ . '/values.php';

$user = (new Client())->user->get(userId: '1001');
$failures = [];
foreach (['cacheAsJson', 'hideAField', 'embed', 'readBack', 'show', 'compareAndCopy', 'observe'] as $check) {
    try {
        (__NAMESPACE__ . "\\$check")($user);
    } catch (\Throwable $failure) {
        $failures[] = "$check: {$failure->getMessage()}\n";
    }
}
fwrite(STDERR, implode('', $failures));
exit($failures === [] ? 0 : 1);
