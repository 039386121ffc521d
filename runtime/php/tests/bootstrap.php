<?php

declare(strict_types=1);

require 'Psr/Http/Client/autoload.php';
require 'Nyholm/Psr7/autoload.php';

$autoload = require __DIR__ . '/../tools/autoload.php';
$autoload('Ropgen\Rop', __DIR__ . '/../src');
$autoload('Ropgen\Tests', __DIR__);
