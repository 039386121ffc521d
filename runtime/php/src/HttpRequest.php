<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** What a transport is to send. Its URL and body may hold secrets. */
final class HttpRequest
{
    /**
     * @param string|null $contentType Null when there is no body.
     * @param string|\Iterator<string> $body An upload comes in pieces, which can be read once.
     * @param float $timeout Seconds for the whole exchange or, in a download, for each wait.
     * @param int|null $maxReplyBytes A transport may stop reading once it has more than this. Null in a download.
     * @param (\Closure(): bool)|null $isCancelled When it returns true, throw CancelledException.
     * @param bool $needsHeaders When false, a transport may collect only the response's content type.
     * @param array<string, string> $headers A transport must send these.
     * @param string $userAgent To send unless $headers has a User-Agent.
     * @param string $method The gateway's method, to name a span by.
     */
    public function __construct(
        public readonly string $verb,
        #[\SensitiveParameter] public readonly string $url,
        public readonly ?string $contentType,
        #[\SensitiveParameter] public readonly string|\Iterator $body,
        public readonly int $contentLength,
        public readonly float $timeout,
        public readonly ?int $maxReplyBytes,
        public readonly ?\Closure $isCancelled,
        public readonly bool $needsHeaders,
        #[\SensitiveParameter] public readonly array $headers = [],
        public readonly string $userAgent = 'ropgen-php',
        public readonly string $method = '',
    ) {
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['verb' => $this->verb, 'contentType' => $this->contentType, 'contentLength' => $this->contentLength];
    }
}
