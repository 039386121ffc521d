<?php

/** Returns a function that makes one PSR-4 folder loadable. */

declare(strict_types=1);

return static function (string $namespace, string $folder): void {
    spl_autoload_register(static function (string $class) use ($namespace, $folder): void {
        $file = $folder . strtr(substr($class, strlen($namespace)), '\\', '/') . '.php';
        if (str_starts_with($class, "$namespace\\") && is_file($file)) {
            require $file;
        }
    });
};
