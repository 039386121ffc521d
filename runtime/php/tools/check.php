<?php

/**
 * Checks a PSR-4 folder and any scripts in one process: php check.php NAMESPACE FOLDER [SCRIPT]...
 *
 * Debian packages no type checker for PHP, so this does what the engine itself can.
 */

declare(strict_types=1);

use Ropgen\Tools\SourceCheck;

[, $namespace, $folder] = $argv;
$autoload = require __DIR__ . '/autoload.php';
$autoload($namespace, $folder);
$autoload('Ropgen\Tools', __DIR__);
set_error_handler(static fn (int $level, string $message, string $file, int $line) =>
    throw new ErrorException($message, 0, $level, $file, $line));

$check = new SourceCheck($namespace);
$files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS));
foreach (array_keys(iterator_to_array($files)) as $file) {
    $check->class($namespace . strtr(substr($file, strlen($folder), -strlen('.php')), '/', '\\'), $file);
}
foreach (array_slice($argv, 3) as $script) {
    $check->references($script, '');
}
foreach ($check->faults as $fault) {
    fwrite(STDERR, "$fault\n");
}
exit($check->faults === [] ? 0 : 1);
