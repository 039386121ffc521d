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
 * But curl counts that as redirect time, and reports progress before it sends, so the progress callback aborts it.
 *
 * @internal
 */
final class CurlChannel
{
    private const POLL_SECONDS = 0.02;
    private const MAX_TIMEOUT_MS = 0x7FFFFFFF;
    private const CONNECT_FAILURES = [
        CURLE_COULDNT_RESOLVE_PROXY,
        CURLE_COULDNT_RESOLVE_HOST,
        CURLE_COULDNT_CONNECT,
        CURLE_OPERATION_TIMEDOUT,
        CURLE_SSL_CONNECT_ERROR,
        CURLE_SSL_CACERT,
    ];

    private readonly OwnedHandle $owned;

    private readonly \CurlHandle $handle;
    private readonly CurlExchange $exchange;

    /** @var list<string> */
    private readonly array $headers;

    private readonly ?string $userAgent;

    /** @var array<int, mixed> Most calls differ only in their bodies, so these are set only when they change. */
    private array $lastOptions = [];

    private bool $isIdle = true;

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
            unset($options[CURLOPT_XFERINFOFUNCTION]); // This option would replace the progress callback.
        }
        if (!curl_setopt_array($this->handle, $options + $defaults) || !curl_setopt_array($this->handle, $fixed)) {
            throw new RefusedException('curl refused one of its options.');
        }
    }

    /** A channel is not reused after a failure, during an exchange, or in a forked process. */
    public function isFree(): bool
    {
        return $this->isIdle && !$this->owned->isInherited();
    }

    /** Returns a download once its headers have come, and any other reply once it is whole or over its limit. */
    public function send(HttpRequest $request): HttpResponse
    {
        $this->begin($request);
        if ($request->maxReplyBytes === null) {
            $body = $this->transfer($request, $request->timeout);
            $body = $body->valid() ? $body : []; // This runs the generator up to the end of the headers.
        } elseif ($request->isCancelled === null && \is_string($request->body)) {
            curl_exec($this->handle);
            $this->finish(curl_errno($this->handle));
            $body = $this->exchange->take();
        } else {
            // curl_exec would notice neither cancellation nor an exception from an upload in good time.
            $body = iterator_to_array($this->transfer($request, INF), false);
        }

        return new HttpResponse(curl_getinfo($this->handle, CURLINFO_RESPONSE_CODE), $this->exchange->headers, $body);
    }

    private function begin(HttpRequest $request): void
    {
        $this->isIdle = false;
        $this->exchange->begin($request);
        $isStreamed = !\is_string($request->body);
        $isDownload = $request->maxReplyBytes === null;
        $options = [
            \CURLOPT_URL => $request->url,
            \CURLOPT_UPLOAD => $isStreamed,
            \CURLOPT_INFILESIZE => $isStreamed ? $request->contentLength : -1,
            \CURLOPT_CUSTOMREQUEST => $request->verb,
            \CURLOPT_HTTPHEADER => $this->headerLines($request),
            \CURLOPT_USERAGENT => $this->userAgent ?? $request->userAgent,
            \CURLOPT_ENCODING => $isDownload ? 'identity' : 'gzip',
            \CURLOPT_TIMEOUT_MS => $isDownload ? 0 : (int) \ceil(\min($request->timeout * 1000, self::MAX_TIMEOUT_MS)),
        ];
        if ($options !== $this->lastOptions || $isStreamed) {
            curl_setopt_array($this->handle, $options);
            $this->lastOptions = $options;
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
     * @param float $maxWait Seconds to wait for the headers, and then for each piece.
     *
     * @return \Generator<string>
     */
    private function transfer(HttpRequest $request, float $maxWait): \Generator
    {
        $multi = curl_multi_init();
        curl_multi_add_handle($multi, $this->handle);
        try {
            $deadline = hrtime(true) / 1e9 + $maxWait;
            $sawHeaders = false;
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
                if (!$sawHeaders && $this->exchange->headersEnded) {
                    $sawHeaders = true;
                    array_unshift($pieces, '');
                }
                yield from $pieces;
                if ($running === 0) {
                    break;
                } elseif ($pieces !== []) {
                    $deadline = hrtime(true) / 1e9 + $maxWait;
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
            $this->isIdle = true;

            return;
        }
        if ($result === CURLE_BAD_CONTENT_ENCODING) {
            $status = curl_getinfo($this->handle, CURLINFO_RESPONSE_CODE);
            throw new UnreadableReplyException("it can't be decompressed", $status);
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
}
