<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use Ropgen\Rop\Gateway;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Transport;

/** Gives its replies in turn, and then the last one again. */
final class FakeTransport implements Transport
{
    public const SECRET = 'top-secret';

    public array $urls = [];
    public array $headers = [];
    public array $bodies = [];

    public function __construct(private array $replies = ['null'])
    {
    }

    public function gateway(mixed ...$settings): Gateway
    {
        $defaults = ['appKey' => '1', 'secret' => self::SECRET, 'url' => 'http://gateway.test/', 'transport' => $this];

        return new Gateway(...$settings + $defaults);
    }

    public function send(HttpRequest $request): HttpResponse
    {
        $this->urls[] = $request->url;
        $this->headers[] = $request->headers;
        $this->bodies[] = is_string($request->body) ? $request->body : implode('', [...$request->body]);
        $reply = count($this->replies) > 1 ? array_shift($this->replies) : $this->replies[0];

        return match (true) {
            $reply instanceof \Throwable => throw $reply,
            is_string($reply) => new HttpResponse(200, [], [$reply]),
            default => $reply,
        };
    }

    public function sent(string $name): ?string
    {
        foreach (explode('&', end($this->bodies)) as $pair) {
            [$key, $value] = array_map(urldecode(...), explode('=', $pair));
            if ($key === $name) {
                return $value;
            }
        }

        return null;
    }
}
