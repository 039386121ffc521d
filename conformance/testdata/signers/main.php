<?php

// Calls the PHP signers; see README.md.

declare(strict_types=1);

while (($line = fgets(STDIN)) !== false) {
    $fields = array_map('rawurldecode', explode(' ', rtrim($line, "\n")));
    [$folder, $url, $appKey, $secret, $method, $session, $version] = $fields;
    require_once __DIR__ . "/$folder/signer.php";
    $params = array_column(array_chunk(array_slice($fields, 7), 2), 1, 0);
    try {
        $request = "$folder\\signRequest"($url, $appKey, $secret, $method, $params, $session ?: null, $version ?: null);
        $answer = [$request['verb'], $request['url'], $request['contentType'] ?? '', $request['body'] ?? ''];
    } catch (InvalidArgumentException $error) {
        $answer = ['error', $error->getMessage()];
    }
    echo implode(' ', array_map('rawurlencode', $answer)), "\n";
}
