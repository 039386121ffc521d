<?php

/** A page for ForkTest that keeps its client to the end of the request, and prints how many files were open before. */

declare(strict_types=1);

use Ropgen\Rop\CurlTransport;
use Ropgen\Rop\Gateway;

(require __DIR__ . '/../tools/autoload.php')('Ropgen\Rop', __DIR__ . '/../src');

$openFiles = count(scandir('/dev/fd'));
$container = new stdClass();
$container->self = $container;
$container->gateway = new Gateway('1', 's', $_GET['url'], transport: new CurlTransport([CURLOPT_PROXY => '']));
echo $container->gateway->call('m', ['id' => "$openFiles files"])->id;
