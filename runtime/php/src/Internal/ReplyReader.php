<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Download;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Reply;
use Ropgen\Rop\RopException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\UnreadableReplyException;

/**
 * Turns one response into a result or an exception.
 *
 * @internal
 */
final class ReplyReader
{
    private const MAX_DOWNLOAD_ERROR_BYTES = 64 * 1024;

    public function __construct(private readonly Call $call, private readonly HttpResponse $response)
    {
    }

    /** @throws RopException */
    public function read(): mixed
    {
        if ($this->call->method->download) {
            return $this->download();
        }
        $settings = $this->call->settings;
        $body = '';
        foreach ($this->response->body as $piece) {
            $body .= $piece;
            if (\strlen($body) > $settings->maxReplyBytes) {
                throw $this->unreadable("it is larger than maxReplyBytes, $settings->maxReplyBytes", $body);
            }
        }
        if ($settings->onReply !== null) {
            ($settings->onReply)(new Reply($this->response->status, $this->response->headers, $body));
        }
        try {
            return ($this->call->verifier === null ? $this->quickResult($body) : null) ?? $this->result($body);
        } catch (ValueFault $fault) {
            $reason = $this->isSuccess() ? $fault->describe('the body') : 'the status is not a success';
            throw $this->unreadable($reason, $body);
        }
    }

    /** Reads the usual reply, a JSON object that json_decode gets right. For any other it returns null. */
    private function quickResult(string $body): mixed
    {
        $type = $this->call->method->result;
        // json_decode drops the sign of -0. It also takes GBK that happens to be valid UTF-8.
        $hasNegativeZero = \str_contains($body, '-0') && \preg_match('/-0[\s,\]}]/', $body) === 1;
        $mayBeGbk = \stripos($this->response->headers['content-type'] ?? '', 'GB') !== false;
        if ($type?->class === null || $this->response->status !== 200 || $hasNegativeZero || $mayBeGbk) {
            return null;
        }
        $root = \json_decode($body, false, ValueFault::MAX_DEPTH + 1);
        $reader = new JsonReader($this->call->profile, rounded: true);
        try {
            return $root === null || GatewayErrors::find($this->call, $root) !== null
                ? null
                : $reader->read($type, ResultFinder::find($this->call, $root));
        } catch (ValueFault) {
            return null;
        }
    }

    private function result(string $body): mixed
    {
        $type = $this->call->method->result;
        $text = Text::withoutPreamble($body);
        $this->checkCharset($text);
        $signed = $this->call->verifier?->signedPart($this->call, $text);
        $root = $text === '' ? null : $this->parse($signed ?? $text, $body, isSigned: $signed !== null);
        if (!$this->isSuccess() || ($root instanceof XmlNode && Text::lower($root->name) === 'html')) {
            throw new ValueFault('is a web page');
        }
        $found = ResultFinder::find($this->call, $root);
        $result = match (true) {
            $type === null => null,
            $text === '' => throw new ValueFault('is empty'),
            !$root instanceof XmlNode || $found === null => (new JsonReader($this->call->profile))->read($type, $found),
            \is_array($found) => (new XmlReader($this->call->profile))->readRepeated($type, $found),
            default => (new XmlReader($this->call->profile))->read($type, $found),
        };

        // A null stands for an empty result, where the type has one.
        return $result ?? match ($type?->kind) {
            null, Kind::Any => null,
            Kind::Object => new $type->class(),
            Kind::List, Kind::Map => [],
            default => throw new ValueFault('holds no value'),
        };
    }

    /** Parses a body, and throws the gateway's error if it is one. */
    private function parse(string $text, string $body, bool $isSigned = false): mixed
    {
        $root = str_starts_with($text, '<') ? XmlParser::parse($text) : JsonParser::parse($text);
        GatewayErrors::throwIfFound($this->call, $root, $this->response, $body, $isSigned);

        return $root;
    }

    /** Names the declared charset of a body that isn't UTF-8. If it declares none, the parsers refuse it. */
    private function checkCharset(string $text): void
    {
        $declaration = str_starts_with($text, '<?xml') ? strstr($text, '?>', true) : '';
        $declared = ($this->response->headers['content-type'] ?? '') . " $declaration";
        preg_match_all('/(?:charset|encoding)\s*+=\s*+["\']?+(?!utf-8)([\w.-]{1,40})/i', $declared, $names);
        foreach ($names[1] as $name) {
            // GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese.
            $isGbk = \stripos($name, 'GB') === 0
                && preg_match('/[\x80-\xDF]/', $text) > preg_match('/[\xE0-\xFF]/', $text);
            if ($isGbk || !Text::isValid($text)) {
                throw new ValueFault("is declared as $name, and only UTF-8 is read");
            }
        }
    }

    /** Reads ahead only where the body could be a gateway's error: a short one of text, XML or JSON. */
    private function download(): Download
    {
        $rest = $this->pieces();
        $start = '';
        $contentType = Text::lower($this->response->headers['content-type'] ?? '');
        $mayBeError = preg_match('~^$|^text/|[/+](?:xml|json)\b~', $contentType) === 1;
        if ($mayBeError || !$this->isSuccess()) {
            for (; \strlen($start) <= self::MAX_DOWNLOAD_ERROR_BYTES && $rest->valid(); $rest->next()) {
                $start .= $rest->current();
            }
        }
        if ($mayBeError && \strlen($start) <= self::MAX_DOWNLOAD_ERROR_BYTES) {
            try {
                // A failure in another charset is still a failure.
                $this->parse(Text::scrub(Text::withoutPreamble($start)), $start);
            } catch (ValueFault) {
                // The body is not a gateway's error, so it is the file.
            }
        }
        if (!$this->isSuccess()) {
            throw $this->unreadable('the status is not a success', $start);
        }

        return new Download($this->response->headers, (static function () use ($start, $rest): \Generator {
            if ($start !== '') {
                yield $start;
            }
            for (; $rest->valid(); $rest->next()) {
                yield $rest->current();
            }
        })());
    }

    /** @return \Generator<string> A download's pieces. They are read after the call, so a failure is masked here. */
    private function pieces(): \Generator
    {
        try {
            foreach ($this->response->body as $piece) {
                if ($piece !== '') {
                    yield $piece;
                }
            }
        } catch (TransportException $failure) {
            Masking::exception($this->call, $failure);
            throw $failure;
        }
    }

    private function isSuccess(): bool
    {
        return $this->response->status >= 200 && $this->response->status <= 299;
    }

    private function unreadable(string $reason, string $body): UnreadableReplyException
    {
        $excerpt = Masking::excerpt($this->call, $body);
        $retryAfter = GatewayErrors::retryAfter($this->response);

        return new UnreadableReplyException($reason, $this->response->status, $excerpt, $retryAfter);
    }
}
