<?php

/** Prints, as arguments for debian-install.sh, the extensions and libraries that the tests need and PHP lacks. */

declare(strict_types=1);

$present = [
    'php-curl' => extension_loaded('curl'),
    'php-xml' => extension_loaded('xml'),
    'php-psr-http-client' => stream_resolve_include_path('Psr/Http/Client/autoload.php'),
    'php-nyholm-psr7' => stream_resolve_include_path('Nyholm/Psr7/autoload.php'),
    'php-guzzlehttp-guzzle' => stream_resolve_include_path('GuzzleHttp/autoload.php'),
    'php-monolog' => stream_resolve_include_path('Monolog/autoload.php'),
    'php-symfony-http-kernel' => stream_resolve_include_path('Symfony/Component/HttpKernel/autoload.php'),
];
foreach (array_keys($present, false, true) as $package) {
    echo "$package=$package\n";
}
