<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\CancelledException;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\UnreadableReplyException;

/**
 * A curl handle with its connection, for one exchange at a time.
 *
 * When a reused connection dies before the reply, curl sends the request again on a new one, and no option stops it.
 * But it times that as a redirect, and reports progress before it sends, so the progress callback can abort it.
 *
 * @internal
 */
final class CurlChannel
{
    private const POLL_SECONDS = 0.02;
    private const LONGEST_TIMEOUT_MILLIS = 0x7FFFFFFF;
    private const CONNECT_FAILURES = [
        CURLE_COULDNT_RESOLVE_PROXY,
        CURLE_COULDNT_RESOLVE_HOST,
        CURLE_COULDNT_CONNECT,
        CURLE_OPERATION_TIMEDOUT,
        CURLE_SSL_CONNECT_ERROR,
        CURLE_SSL_CACERT,
    ];

    public readonly OwnedHandle $owned;

    private readonly \CurlHandle $handle;
    private readonly CurlExchange $exchange;

    /** @var list<string> */
    private readonly array $headers;

    private readonly ?string $userAgent;

    /** @var list<mixed> What the handle's options were last set for. Most calls differ only in their bodies. */
    private array $lastShape = [];

    /** @param array<int, mixed> $options */
    public function __construct(array $options)
    {
        $this->owned = new OwnedHandle();
        $this->handle = $this->owned->curl;
        $this->exchange = new CurlExchange();
        $this->headers = [...array_values($options[CURLOPT_HTTPHEADER] ?? []), 'Expect:'];
        $this->userAgent = isset($options[CURLOPT_USERAGENT]) ? (string) $options[CURLOPT_USERAGENT] : null;

        $defaults = [
            CURLOPT_NOSIGNAL => true,
            // Over HTTP/2 curl has more ways to send a request again, such as when a stream is refused.
            CURLOPT_HTTP_VERSION => CURL_HTTP_VERSION_1_1,
        ];
        $fixed = [
            CURLOPT_FOLLOWLOCATION => false,
            CURLOPT_FAILONERROR => false,
            CURLOPT_HEADER => false,
            CURLOPT_SUPPRESS_CONNECT_HEADERS => true,
            CURLOPT_NOPROGRESS => false,
            CURLOPT_PROGRESSFUNCTION => static fn ($curl) => \curl_getinfo($curl, \CURLINFO_REDIRECT_TIME_T) <=> 0,
            CURLOPT_HEADERFUNCTION => $this->exchange->onHeader(...),
            CURLOPT_READFUNCTION => $this->exchange->onRead(...),
            CURLOPT_WRITEFUNCTION => $this->exchange->onWrite(...),
        ];
        if (defined('CURLOPT_XFERINFOFUNCTION')) {
            unset($options[CURLOPT_XFERINFOFUNCTION]); // It would take the place of the progress callback.
        }
        if (!curl_setopt_array($this->handle, $options + $defaults) || !curl_setopt_array($this->handle, $fixed)) {
            throw new RefusedException('curl refused one of its options.');
        }
    }

    /** Returns a reply once it is whole, or is over its limit. */
    public function fetch(HttpRequest $request): HttpResponse
    {
        $this->begin($request, (int) ceil(min($request->timeout * 1000, self::LONGEST_TIMEOUT_MILLIS)), 'gzip');
        if ($request->isCancelled === null && \is_string($request->body)) {
            curl_exec($this->handle);
            $this->finish(curl_errno($this->handle));
            $pieces = $this->exchange->take();
        } else {
            // curl_exec would notice neither cancellation nor an exception from an upload in good time.
            $pieces = iterator_to_array($this->pump($request, INF), false);
        }

        return $this->response($pieces);
    }

    /**
     * Returns a reply once its headers have come.
     *
     * @param \Closure(): void $release Is called when the body has been read to its end.
     */
    public function stream(HttpRequest $request, \Closure $release): HttpResponse
    {
        $this->begin($request, 0, 'identity');
        $pump = $this->pump($request, $request->timeout);
        $pump->current();

        return $this->response((static function () use ($pump, $release): \Generator {
            for (; $pump->valid(); $pump->next()) {
                yield $pump->current();
            }
            $release();
        })());
    }

    private function begin(HttpRequest $request, int $timeoutMillis, string $encoding): void
    {
        $this->exchange->begin($request);
        $isStreamed = !\is_string($request->body);
        $shape = [
            $request->url, $request->contentType, $request->headers, $request->userAgent,
            $timeoutMillis, $encoding, $isStreamed,
        ];
        if ($shape !== $this->lastShape || $isStreamed) {
            $this->lastShape = $shape;
            curl_setopt_array($this->handle, [
                CURLOPT_URL => $request->url,
                CURLOPT_UPLOAD => $isStreamed,
                CURLOPT_INFILESIZE => $isStreamed ? $request->contentLength : -1,
                CURLOPT_CUSTOMREQUEST => $request->verb,
                CURLOPT_HTTPHEADER => $this->headerLines($request),
                CURLOPT_USERAGENT => $this->userAgent ?? $request->userAgent,
                CURLOPT_ENCODING => $encoding,
                CURLOPT_TIMEOUT_MS => $timeoutMillis,
            ]);
        }
        if (!$isStreamed && $request->contentType !== null) {
            curl_setopt($this->handle, CURLOPT_POSTFIELDS, $request->body);
        }
    }

    /** @return list<string> */
    private function headerLines(HttpRequest $request): array
    {
        $lines = $this->headers;
        foreach ($request->headers as $name => $value) {
            $lines = preg_grep('/^' . preg_quote($name, '/') . '[:;]/i', $lines, PREG_GREP_INVERT);
            $lines[] = $value === '' ? "$name;" : "$name: $value"; // curl drops a header that ends at its colon.
        }

        return $request->contentType === null ? [...$lines] : [...$lines, "Content-Type: $request->contentType"];
    }

    /**
     * Runs the exchange, and yields the body as it arrives. The first piece is empty, and follows the headers.
     *
     * @param float $patience Seconds to wait for the headers, and then for each piece.
     *
     * @return \Generator<string>
     */
    private function pump(HttpRequest $request, float $patience): \Generator
    {
        $multi = curl_multi_init();
        curl_multi_add_handle($multi, $this->handle);
        try {
            $deadline = hrtime(true) / 1e9 + $patience;
            $announced = false;
            while (true) {
                if ($request->isCancelled !== null && ($request->isCancelled)()) {
                    throw new CancelledException();
                }
                if ($this->owned->isInherited()) {
                    throw new TransportException('The reply belongs to the process that this one was forked from.');
                }
                if (curl_multi_exec($multi, $running) !== CURLM_OK) {
                    throw new TransportException('curl failed: ' . curl_multi_strerror(curl_multi_errno($multi)) . '.');
                }
                $pieces = $this->exchange->take();
                if (!$announced && $this->exchange->headersEnded) {
                    $announced = true;
                    array_unshift($pieces, '');
                }
                yield from $pieces;
                if ($running === 0) {
                    break;
                } elseif ($pieces !== []) {
                    $deadline = hrtime(true) / 1e9 + $patience;
                } elseif (hrtime(true) / 1e9 > $deadline) {
                    $hasSent = $this->hasSent(CURLE_OPERATION_TIMEDOUT);

                    throw new TransportException('The gateway sent nothing within the time-out.', $hasSent);
                } else {
                    curl_multi_select($multi, self::POLL_SECONDS);
                }
            }
            $this->finish(curl_multi_info_read($multi)['result'] ?? CURLE_RECV_ERROR);
        } finally {
            curl_multi_remove_handle($multi, $this->handle);
        }
    }

    private function finish(int $result): void
    {
        $this->exchange->end();
        if ($result === CURLE_OK || $this->exchange->isOverLimit()) {
            return;
        }
        if ($result === CURLE_BAD_CONTENT_ENCODING) {
            throw new UnreadableReplyException("it can't be decompressed", $this->status());
        }
        if (curl_getinfo($this->handle, CURLINFO_REDIRECT_TIME_T) > 0) {
            throw new TransportException('The connection broke before the reply.');
        }
        $reason = curl_error($this->handle) ?: curl_strerror($result);

        throw new TransportException("The call failed: $reason (curl error $result).", $this->hasSent($result));
    }

    private function hasSent(int $result): bool
    {
        return !\in_array($result, self::CONNECT_FAILURES, true)
            || curl_getinfo($this->handle, CURLINFO_REQUEST_SIZE) > 0;
    }

    /** @param iterable<string> $body */
    private function response(iterable $body): HttpResponse
    {
        return new HttpResponse($this->status(), $this->exchange->headers, $body);
    }

    private function status(): int
    {
        return curl_getinfo($this->handle, CURLINFO_RESPONSE_CODE);
    }
}
