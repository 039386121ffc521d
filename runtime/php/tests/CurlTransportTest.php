<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\CurlTransport;
use Ropgen\Rop\Gateway;
use Ropgen\Rop\Method;
use Ropgen\Rop\Profile;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Upload;

final class CurlTransportTest extends TestCase
{
    private mixed $server;
    private mixed $log;

    protected function tearDown(): void
    {
        proc_terminate($this->server);
        proc_close($this->server);
    }

    /** @dataProvider writes */
    public function testAWriteIsNotResentWhenAReusedConnectionDies(array $actions, array $params): void
    {
        $gateway = $this->serve('answer', ...$actions);
        $gateway->call('first');
        try {
            $gateway->call('second', $params);
            self::fail('The write was sent again.');
        } catch (TransportException $failure) {
            self::assertTrue($failure->mayHaveRun);
        }

        self::assertSame("POST on 1\nPOST on 1\n", $this->requests());
    }

    public static function writes(): iterable
    {
        $bodies = ['no body' => [], 'a form' => ['a' => 'b'], 'a file' => ['f' => Upload::fromString('x', 'png')]];
        foreach ($bodies as $name => $params) {
            yield "$name, read" => [['drop', 'answer'], $params];
            yield "$name, unread" => [['drop-unread', 'answer'], $params];
            yield "$name, server gone" => [['drop-and-stop'], $params];
        }
    }

    public function testAWriteSucceedsAfterTheServerClosedTheConnection(): void
    {
        $gateway = $this->serve('answer-and-close', 'answer');
        $gateway->call('first');
        self::assertSame("POST on 1\nclosed\n", fgets($this->log) . fgets($this->log));

        self::assertSame(3, $gateway->call('second', ['a' => 'b']));
    }

    public function testEveryKindOfCallSharesOneConnection(): void
    {
        $gateway = $this->serve(...array_fill(0, 6, 'answer'));
        $download = new Method('m', '1', verb: 'GET', download: true);

        self::assertGreaterThan(200000, $gateway->call('m', ['f' => Upload::fromString(str_repeat('x', 200000))]));
        self::assertSame(3, $gateway->call('m', ['a' => 'b']));
        self::assertSame(0, $gateway->call('m', verb: 'GET'));
        self::assertSame('0', $gateway->invoke($download, [])->contents());
        self::assertSame(4, $gateway->call('m', ['a' => 'bc']));
        self::assertGreaterThan(100, $gateway->call('m', ['f' => Upload::fromString('x')]));
        self::assertSame("POST on 1\nPOST on 1\nGET on 1\nGET on 1\nPOST on 1\nPOST on 1\n", $this->requests());
    }

    public function testACallsHeadersReplaceCurlsOwnForThatCallAlone(): void
    {
        $gateway = $this->serve('answer-headers', 'answer-headers');
        $sent = static fn (array $headers): array => array_values(preg_grep(
            '/^(X-|User-Agent)/i',
            $gateway->call('m', options: new CallOptions(headers: $headers)),
        ));

        self::assertSame(['x-a:', 'User-Agent: b'], $sent(['x-a' => '', 'User-Agent' => 'b']));
        self::assertSame(['User-Agent: own', 'X-A: own'], $sent([]));
    }

    private function serve(string ...$actions): Gateway
    {
        $this->server = proc_open([PHP_BINARY, '-n', __DIR__ . '/server.php', ...$actions], [1 => ['pipe', 'w']], $out);
        $this->log = $out[1];
        $unruly = new CurlTransport([
            CURLOPT_NOPROGRESS => true,
            CURLOPT_RETURNTRANSFER => true,
            CURLOPT_PROXY => '',
            CURLOPT_USERAGENT => 'own',
            CURLOPT_HTTPHEADER => ['X-A: own'],
        ]);

        return new Gateway('1', 's', 'http://' . trim(fgets($this->log)), transport: $unruly, profile: Profile::top());
    }

    private function requests(): string
    {
        proc_terminate($this->server);

        return stream_get_contents($this->log);
    }
}
