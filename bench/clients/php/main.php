<?php

/** The benchmark's client: see bench/README.md. */

declare(strict_types=1);

use Bench\Client;
use Bench\Rop\Upload;
use Ropgen\Bench\ByHand;

$timeSlice = static function (Closure $search, int $milliseconds, int $pause): void {
    $end = hrtime(true) + $milliseconds * 1_000_000;
    for ($calls = $spent = 0; hrtime(true) < $end; $calls++) {
        if ($pause > 0) {
            usleep($pause * 1000);
        }
        $start = hrtime(true);
        if (count($search(keyword: '绿茶 tea', page: 1, pageSize: 20, inStock: true, shop: 'main')->items) !== 3) {
            throw new RuntimeException('The reply does not have three items.');
        }
        $spent += hrtime(true) - $start;
    }
    echo "$calls $spent\n";
};

[, $mode, $argument] = $argv;
switch ($mode) {
    case 'calls':
        array_map(static fn (string $class) => require __DIR__ . "/$class.php", ['Item', 'Page', 'ByHand']);
        $sides = [
            'sdk' => (new Client())->item->search(...),
            'hand' => $argument === 'jd' ? (new ByHand())->searchJd(...) : (new ByHand())->searchRop(...),
        ];
        while (fscanf(STDIN, '%s %d %d', $side, $milliseconds, $pause) === 3) {
            $timeSlice($sides[$side], $milliseconds, $pause);
        }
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
