<?php

/**
 * An HTTP server for ForkTest, which speaks TLS if it is given a file with a certificate and its key.
 *
 * It prints its address, and answers each request with its `id` and the number of its connection. For the id `slow`
 * it promises more than it sends.
 */

declare(strict_types=1);

$context = stream_context_create(['ssl' => ['local_cert' => $argv[1] ?? '']]);
$listener = stream_socket_server('tcp://127.0.0.1:0', context: $context);
echo stream_socket_get_name($listener, false), "\n";
$number = 0;
do {
    $connection = stream_socket_accept($listener, 30) ?: exit(1);
    $number++;
} while (pcntl_fork() > 0 && fclose($connection));

if (isset($argv[1])) {
    stream_socket_enable_crypto($connection, true, STREAM_CRYPTO_METHOD_TLS_SERVER);
}
while (($head = stream_get_line($connection, 8192, "\r\n\r\n")) !== false) {
    preg_match('/Content-Length: (\d+)/', $head, $length);
    parse_str(stream_get_contents($connection, (int) $length[1]), $params);
    $reply = json_encode(['id' => $params['id'], 'connection' => $number]);
    $promised = strlen($reply) + ($params['id'] === 'slow' ? 1 : 0);
    fwrite($connection, "HTTP/1.1 200 OK\r\nContent-Type: image/png\r\nContent-Length: $promised\r\n\r\n$reply");
}
