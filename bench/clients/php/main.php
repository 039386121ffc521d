<?php

/** The benchmark's client: see bench/README.md. */

declare(strict_types=1);

use Bench\Client;
use Bench\Rop\Upload;
use Ropgen\Bench\ByHand;

$callsPerSecond = static function (Closure $search, float $seconds): int {
    $run = static function (float $seconds) use ($search): float {
        $started = hrtime(true);
        for ($calls = 0; ($elapsed = (hrtime(true) - $started) / 1e9) < $seconds; $calls++) {
            if (count($search(keyword: '绿茶 tea', page: 1, pageSize: 20, inStock: true, shop: 'main')->items) !== 3) {
                throw new RuntimeException('The reply does not have three items.');
            }
        }

        return $calls / $elapsed;
    };
    $run($seconds / 5);

    return (int) $run($seconds);
};

[, $mode, $argument] = $argv;
switch ($mode) {
    case 'sdk':
        echo $callsPerSecond((new Client())->item->search(...), (float) $argument), "\n";
        break;
    case 'hand':
        array_map(static fn (string $class) => require __DIR__ . "/$class.php", ['Item', 'Page', 'ByHand']);
        echo $callsPerSecond((new ByHand())->search(...), (float) $argument), "\n";
        break;
    case 'upload':
        (new Client())->file->put(Upload::fromPath($argument, 'bin'));
        echo filesize($argument), "\n";
        break;
    case 'download':
        $size = 0;
        foreach ((new Client())->file->get((int) $argument) as $piece) {
            $size += strlen($piece);
        }
        echo $size, "\n";
        break;
    default:
        throw new InvalidArgumentException("There is no mode $mode.");
}
