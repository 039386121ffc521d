<?php

/** A program for ForkTest that calls, forks children that do as they are told, calls again, and prints what it saw. */

declare(strict_types=1);

use Ropgen\Rop\CallOptions;
use Ropgen\Rop\CurlTransport;
use Ropgen\Rop\Gateway;
use Ropgen\Rop\Method;
use Ropgen\Rop\TransportException;

(require __DIR__ . '/../tools/autoload.php')('Ropgen\Rop', __DIR__ . '/../src');

[, $url, $certificate, $task] = $argv;
$gateway = new Gateway('1', 's', $url, timeout: 10, retries: 0, transport: new CurlTransport([
    CURLOPT_CAINFO => $certificate,
    CURLOPT_PROXY => '',
]));
// This leaves PHP's free object ids in descending order, as any program may.
$litter = array_map(static fn () => new stdClass(), range(1, 100));
unset($litter);
$first = $gateway->call('m', ['id' => 'first']);
$copy = $gateway->withOptions(new CallOptions(appKey: '2', secret: 't'));
if ($task === 'download') {
    $download = $gateway->invoke(new Method('m', '1', download: true), [], new CallOptions(extra: ['id' => 'slow']));
}

foreach (range(1, 4) as $child) {
    if (pcntl_fork() !== 0) {
        continue;
    }
    if ($task === 'call' || $task === 'call a copy') {
        $caller = $task === 'call' ? $gateway : $copy;
        $ids = array_map(static fn (int $call) => "$child.$call", range(1, 20));
        $replies = array_map(static fn (string $id) => $caller->call('m', ['id' => $id]), $ids);
        $isOwn = array_column($replies, 'id') === $ids;
        echo $isOwn && !in_array($first->connection, array_column($replies, 'connection')) ? "own\n" : "another's\n";
    } elseif ($task === 'download') {
        try {
            $download->contents();
        } catch (TransportException $failure) {
            echo $failure->getMessage() . "\n";
        }
    } elseif ($task === 'drop the client') {
        unset($gateway, $copy);
    } elseif ($task === 'throw') {
        throw new Exception();
    } elseif ($task === 'run out of memory') {
        ini_set('memory_limit', '8M');
        echo strlen(str_repeat('x', $child << 24));
    }
    exit;
}
while (pcntl_wait($status) > 0) {
}
$last = $copy->call('m', ['id' => 'last']);
echo $last->id, $last->connection === $first->connection ? ' on the same connection' : ' on another connection';
