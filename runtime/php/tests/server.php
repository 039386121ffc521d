<?php

/**
 * A server for one test. It prints its address, then each request line as it arrives.
 *
 * Each argument is what to do with one request: answer, answer and close, answer with its headers, drop it once it is
 * read, drop it before its body is read, or drop it and stop listening.
 */

declare(strict_types=1);

$listener = stream_socket_server('tcp://127.0.0.1:0');
echo stream_socket_get_name($listener, false), "\n";
$connection = null;
$connections = 0;
foreach (array_slice($argv, 1) as $action) {
    while ($connection === null || ($line = fgets($connection)) === false) {
        $connection = stream_socket_accept($listener, 10) ?: exit(1);
        $connections++;
    }
    echo strtok($line, ' '), " on $connections\n";
    [$length, $headers] = [0, []];
    while (($header = trim((string) fgets($connection))) !== '') {
        $headers[] = $header;
        sscanf($header, 'Content-Length: %d', $length);
    }
    $body = $length > 0 && $action !== 'drop-unread' ? stream_get_contents($connection, $length) : '';
    if (str_starts_with($action, 'answer')) {
        $reply = json_encode($action === 'answer-headers' ? $headers : strlen($body));
        fwrite($connection, "HTTP/1.1 200 OK\r\nContent-Length: " . strlen($reply) . "\r\n\r\n$reply");
    }
    if ($action === 'drop-and-stop') {
        fclose($listener);
    }
    if ($action !== 'answer' && $action !== 'answer-headers') {
        fclose($connection);
        $connection = null;
    }
    if ($action === 'answer-and-close') {
        echo "closed\n";
    }
}
