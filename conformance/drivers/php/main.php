<?php

/** The conformance driver: see conformance/README.md. The toolchain makes the SDK loadable and sets SDK_NAMESPACE. */

declare(strict_types=1);

use Ropgen\Driver\Driver;

require __DIR__ . '/Values.php';
require __DIR__ . '/Driver.php';
require __DIR__ . '/Notifications.php';

setlocale(LC_ALL, '');
date_default_timezone_set(getenv('TZ') ?: 'UTC');
// No text that an SDK sends may follow these.
ini_set('precision', '5');
ini_set('serialize_precision', '17');
ini_set('arg_separator.output', '&amp;');
set_error_handler(static fn (int $level, string $message, string $file, int $line) =>
    throw new ErrorException($message, 0, $level, $file, $line));

$driver = new Driver();
while (($line = fgets(STDIN)) !== false) {
    $command = json_decode($line, true, 100000, JSON_THROW_ON_ERROR);
    $driver->asked = 0;
    $several = isset($command['parallel']) ? array_fill(0, $command['parallel'], []) : $command['together'] ?? null;
    $answer = $several === null
        ? $driver->answer($command)
        : ['answers' => array_map(static fn (array $one): array => $driver->answer($one + $command), $several)];
    $answer['asked'] = $driver->asked;
    echo json_encode($answer, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE, 100000), "\n";
}
