<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use Nyholm\Psr7\Factory\Psr17Factory;
use Nyholm\Psr7\Response;
use PHPUnit\Framework\TestCase;
use Psr\Http\Client\ClientExceptionInterface;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestInterface;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\Gateway;
use Ropgen\Rop\Psr18Transport;
use Ropgen\Rop\Reply;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\UnreadableReplyException;
use Ropgen\Rop\Upload;

final class Psr18TransportTest extends TestCase
{
    public function testACallGoesThroughTheClient(): void
    {
        $gateway = $this->gateway(function (RequestInterface $request): Response {
            $body = $request->getBody()->getContents();
            self::assertStringEndsWith('&file=png%40eA%3D%3D', $body);
            self::assertSame((string) strlen($body), $request->getHeaderLine('Content-Length'));
            self::assertStringEndsWith('charset=UTF-8', $request->getHeaderLine('Content-Type'));

            return new Response(200, ['X-Trace-Id' => 'abc'], '{"ok":true}');
        });
        $options = new CallOptions(onReply: function (Reply $reply) use (&$headers): void {
            $headers = $reply->headers;
        });

        self::assertTrue($gateway->call('m', ['file' => Upload::fromString('x', 'png')], options: $options)->ok);
        self::assertSame(['x-trace-id' => 'abc'], $headers);
    }

    public function testTheReplyLimitHolds(): void
    {
        $this->expectException(UnreadableReplyException::class);
        $this->gateway(static fn () => new Response(200, [], json_encode(str_repeat('x', 100))))->call('m');
    }

    public function testTheClientsErrorLosesItsQuery(): void
    {
        $gateway = $this->gateway(static function (RequestInterface $request): never {
            throw new class ("No route to {$request->getUri()}") extends \Exception implements ClientExceptionInterface
            {
            };
        });

        $this->expectException(TransportException::class);
        $this->expectExceptionMessageMatches('~No route to http://gateway.test/$~');
        $gateway->call('m', verb: 'GET');
    }

    public function testAnyExceptionOfTheClientSaysThatTheCallMayHaveRun(): void
    {
        $this->expectException(TransportException::class);
        $this->gateway(static fn () => throw new \InvalidArgumentException('Invalid header'))->call('m');
    }

    private function gateway(\Closure $answer): Gateway
    {
        $client = $this->createStub(ClientInterface::class);
        $client->method('sendRequest')->willReturnCallback($answer);
        $transport = new Psr18Transport($client, new Psr17Factory(), new Psr17Factory());

        return new Gateway('1', 'xyz', 'http://gateway.test/', retries: 0, maxReplyBytes: 99, transport: $transport);
    }
}
