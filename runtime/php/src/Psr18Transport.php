<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestFactoryInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\StreamFactoryInterface;
use Psr\Http\Message\StreamInterface;
use Ropgen\Rop\Internal\Text;

/**
 * Sends calls through any PSR-18 client.
 *
 * PSR-18 has no way to pass on a time-out or to cancel, so set a time-out on the client itself. The client must
 * not follow redirects, retry or cache. Its connections are its own, so a forked process must make a new one.
 */
final class Psr18Transport implements Transport
{
    private const PIECE = 65536;

    /** @var \WeakMap<StreamInterface, string>|null By body, which a request shares with its copies. */
    private static ?\WeakMap $methods = null;

    public function __construct(
        private readonly ClientInterface $client,
        private readonly RequestFactoryInterface $requests,
        private readonly StreamFactoryInterface $streams,
    ) {
    }

    /** Returns the gateway's method that a request is for, or null for any other request. It is for middleware. */
    public static function methodOf(RequestInterface $request): ?string
    {
        return self::$methods[$request->getBody()] ?? null;
    }

    public function send(HttpRequest $request): HttpResponse
    {
        // Clients built on curl resend a POST when a reused connection dies, so none is left open for reuse.
        $message = $this->requests->createRequest($request->verb, $request->url)->withHeader('Connection', 'close');
        foreach (['User-Agent' => $request->userAgent, ...$request->headers] as $name => $value) {
            $message = $message->withHeader($name, $value);
        }
        if ($request->contentType !== null) {
            $message = $message
                ->withHeader('Content-Type', $request->contentType)
                ->withHeader('Content-Length', (string) $request->contentLength)
                ->withBody($this->spool($request->body));
        }
        self::$methods ??= new \WeakMap();
        self::$methods[$message->getBody()] = $request->method;
        try {
            $response = $this->client->sendRequest($message);
        } catch (\Exception $failure) {
            // Not every client keeps to ClientExceptionInterface, and the call may have run.
            throw self::failure($failure);
        }
        $headers = [];
        foreach ($response->getHeaders() as $name => $values) {
            $headers[Text::lower((string) $name)] = implode(', ', $values);
        }

        return new HttpResponse($response->getStatusCode(), $headers, self::pieces($response->getBody()));
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['client' => get_debug_type($this->client)];
    }

    /** @param string|\Iterator<string> $body */
    private function spool(string|\Iterator $body): StreamInterface
    {
        $file = fopen('php://temp', 'w+b');
        foreach (\is_string($body) ? [$body] : $body as $piece) {
            if ($file === false || fwrite($file, $piece) !== \strlen($piece)) {
                throw new RefusedException('The request could not be written to a temporary file.');
            }
        }
        rewind($file);

        return $this->streams->createStreamFromResource($file);
    }

    /** @return \Generator<string> */
    private static function pieces(StreamInterface $body): \Generator
    {
        try {
            if ($body->isSeekable()) {
                $body->rewind();
            }
            while (!$body->eof()) {
                yield $body->read(self::PIECE);
            }
        } catch (\Exception $failure) {
            throw self::failure($failure);
        } finally {
            $body->close();
        }
    }

    /** The cause is not chained, since it holds the request. A URL in its message loses its query. */
    private static function failure(\Throwable $cause): TransportException
    {
        $withoutQuery = preg_replace('/\?\S+/', '', $cause->getMessage());

        return new TransportException(get_debug_type($cause) . ": $withoutQuery");
    }
}
