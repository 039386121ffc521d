<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;

final class ForkTest extends TestCase
{
    private static string $certificate;

    public static function setUpBeforeClass(): void
    {
        $key = openssl_pkey_new(['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1']);
        $request = openssl_csr_new(['commonName' => '127.0.0.1'], $key);
        openssl_x509_export(openssl_csr_sign($request, null, $key, 1), $public);
        openssl_pkey_export($key, $private);
        file_put_contents(self::$certificate = tempnam(sys_get_temp_dir(), 'rop'), $public . $private);
    }

    public static function tearDownAfterClass(): void
    {
        unlink(self::$certificate);
    }

    /** @dataProvider children */
    public function testChildrenLeaveTheParentsConnectionAlone(string $scheme, string $task, string $says): void
    {
        self::assertSame(str_repeat($says, 4) . 'last on the same connection', self::output($scheme, $task));
    }

    public static function children(): iterable
    {
        foreach (['http', 'https'] as $scheme) {
            foreach (['call', 'call a copy', 'exit', 'drop the client', 'throw', 'run out of memory'] as $task) {
                yield "$scheme, $task" => [$scheme, $task, str_starts_with($task, 'call') ? "own\n" : ''];
            }
        }
    }

    public function testAChildCannotReadItsParentsDownload(): void
    {
        self::assertSame(4, substr_count(self::output('http', 'download'), 'belongs to the process'));
    }

    public function testAWebServersProcessClosesItsConnectionsAfterEachRequest(): void
    {
        $server = self::start($address, 'echo-server.php');
        // A page that is not cached is itself an open file.
        $command = [PHP_BINARY, '-d', 'opcache.enable=0', '-S', '127.0.0.1:0', __DIR__ . '/web-page.php'];
        $web = proc_open($command, [2 => ['pipe', 'w']], $log);
        try {
            self::assertSame(1, preg_match('~http://127.0.0.1:\d+~', fgets($log[2]), $site));
            $page = "$site[0]/?url=http://" . trim(fgets($address));
            $counts = array_map(static fn () => file_get_contents($page), range(1, 3));
        } finally {
            array_map(proc_terminate(...), [$server, $web]);
        }

        self::assertStringEndsWith(' files', $counts[0]);
        self::assertSame(array_fill(0, 3, $counts[0]), $counts);
    }

    private static function output(string $scheme, string $task): string
    {
        $server = self::start($address, 'echo-server.php', ...($scheme === 'https' ? [self::$certificate] : []));
        try {
            $url = "$scheme://" . trim(fgets($address));
            $client = self::start($output, 'forking-client.php', $url, self::$certificate, $task);
            $printed = stream_get_contents($output);
            proc_close($client);

            return $printed;
        } finally {
            proc_terminate($server);
            proc_close($server);
        }
    }

    private static function start(mixed &$output, string $script, string ...$arguments): mixed
    {
        $command = [PHP_BINARY, '-d', 'display_errors=0', '-d', 'log_errors=0', __DIR__ . "/$script", ...$arguments];
        $process = proc_open($command, [1 => ['pipe', 'w']], $pipes);
        $output = $pipes[1];

        return $process;
    }
}
