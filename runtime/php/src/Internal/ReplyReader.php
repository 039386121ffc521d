<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Download;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Reply;
use Ropgen\Rop\RopException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Type;
use Ropgen\Rop\UnreadableReplyException;

/**
 * Turns a response into a result or an exception.
 *
 * @internal
 */
final class ReplyReader
{
    private const LONGEST_DOWNLOAD_ERROR = 64 * 1024;
    private const BYTE_ORDER_MARK = "\xEF\xBB\xBF";

    /** json_decode drops its sign. */
    private const NEGATIVE_ZERO = '/-0[\s,\]}]/';

    private readonly bool $enveloped;
    private readonly ScalarReader $scalars;
    private readonly JsonReader $quickJson;
    private ?JsonReader $json = null;
    private ?XmlReader $xml = null;

    public function __construct(Profile $profile)
    {
        $this->enveloped = $profile->enveloped;
        $this->scalars = new ScalarReader(new Calendar($profile));
        $this->quickJson = new JsonReader($this->scalars, $profile->enveloped, rounded: true);
    }

    /** @throws RopException */
    public function read(Call $call, HttpResponse $response): mixed
    {
        if ($call->maxReplyBytes === null) {
            return $this->download($call, $response);
        }
        $pieces = [];
        $size = 0;
        foreach ($response->body as $piece) {
            $pieces[] = $piece;
            $size += \strlen($piece);
            if ($size > $call->maxReplyBytes) {
                $reason = "it is larger than maxReplyBytes, $call->maxReplyBytes";

                throw self::unreadable($call, $response, $reason, implode('', array_slice($pieces, 0, 4)));
            }
        }
        $body = implode('', $pieces);
        unset($pieces);
        if ($call->options?->onReply !== null) {
            ($call->options->onReply)(new Reply($response->status, $response->headers, $body));
        }
        try {
            return $this->quickResult($call, $response, $body) ?? $this->result($call, $response, $body);
        } catch (ValueFault $fault) {
            $reason = self::isSuccess($response) ? $fault->describe('the body') : 'the status is not a success';

            throw self::unreadable($call, $response, $reason, $body);
        }
    }

    /** Reads the usual reply, a JSON object that json_decode gets right, and returns null for any other. */
    private function quickResult(Call $call, HttpResponse $response, string $body): mixed
    {
        $type = $call->method->result;
        if ($type?->class === null || $response->status !== 200 || preg_match(self::NEGATIVE_ZERO, $body) === 1) {
            return null;
        }
        $document = json_decode($body, false, ValueFault::MAX_DEPTH + 1);
        if (GatewayErrors::find($call, $document, $this->enveloped) !== null) {
            return null;
        }
        try {
            return $this->quickJson->read($type, $this->enveloped ? self::unwrap($document) : $document);
        } catch (ValueFault) {
            return null;
        }
    }

    private function result(Call $call, HttpResponse $response, string $body): mixed
    {
        $type = $call->method->result;
        $text = self::content($body);
        $document = $text === '' ? null : $this->parse($call, $text, $body);
        if (!self::isSuccess($response) || ($document instanceof XmlNode && Text::lower($document->name) === 'html')) {
            throw new ValueFault('is a web page');
        }
        if ($type === null) {
            return null;
        }
        if ($text === '') {
            throw new ValueFault('is empty');
        }
        if ($document instanceof XmlNode) {
            $this->xml ??= new XmlReader($this->scalars, $this->enveloped);

            return $this->xml->read($type, $document) ?? self::nothing($type);
        }
        $this->json ??= new JsonReader($this->scalars, $this->enveloped, rounded: false);

        return $this->json->read($type, $this->enveloped ? self::unwrap($document) : $document) ?? self::nothing($type);
    }

    private static function unwrap(mixed $document): mixed
    {
        $members = $document instanceof \stdClass ? (array) $document : [];
        $isWrapped = \count($members) === 1 && str_ends_with((string) key($members), '_response');

        return $isWrapped ? reset($members) : $document;
    }

    /** Parses a body, and throws the gateway's error if it is one. */
    private function parse(Call $call, string $text, string $body): mixed
    {
        $document = str_starts_with($text, '<') ? XmlParser::parse($text) : JsonParser::parse($text);
        $error = GatewayErrors::find($call, $document, $this->enveloped);

        return $error === null ? $document : throw GatewayErrors::exception($call, $error, $this->enveloped, $body);
    }

    private function download(Call $call, HttpResponse $response): Download
    {
        $rest = self::masked($call, $response->body);
        $start = '';
        $contentType = Text::lower($response->headers['content-type'] ?? '');
        $mayBeError = preg_match('~^$|^text/|[/+](?:xml|json)\b~', $contentType) === 1;
        if ($mayBeError || !self::isSuccess($response)) {
            for (; \strlen($start) <= self::LONGEST_DOWNLOAD_ERROR && $rest->valid(); $rest->next()) {
                $start .= $rest->current();
            }
        }
        if ($mayBeError && \strlen($start) <= self::LONGEST_DOWNLOAD_ERROR) {
            try {
                $this->parse($call, self::content($start), $start);
            } catch (ValueFault) {
                // It is not a gateway's error, so it is the file.
            }
        }
        if (!self::isSuccess($response)) {
            throw self::unreadable($call, $response, 'the status is not a success', $start);
        }

        return new Download($response->headers, (static function () use ($start, $rest): \Generator {
            if ($start !== '') {
                yield $start;
            }
            for (; $rest->valid(); $rest->next()) {
                yield $rest->current();
            }
        })());
    }

    /**
     * @param iterable<string> $body
     *
     * @return \Generator<string>
     */
    private static function masked(Call $call, iterable $body): \Generator
    {
        try {
            foreach ($body as $piece) {
                if ($piece !== '') {
                    yield $piece;
                }
            }
        } catch (TransportException $failure) {
            throw $call->masked($failure);
        }
    }

    /** Returns what a null stands for as a whole result. */
    private static function nothing(Type $type): mixed
    {
        return match ($type->kind) {
            Kind::Object => new $type->class(),
            Kind::List, Kind::Map => [],
            Kind::Any => null,
            default => throw new ValueFault('holds no value'),
        };
    }

    private static function content(string $body): string
    {
        return ltrim(str_starts_with($body, self::BYTE_ORDER_MARK) ? substr($body, 3) : $body, Text::SPACE);
    }

    private static function isSuccess(HttpResponse $response): bool
    {
        return $response->status >= 200 && $response->status <= 299;
    }

    private static function unreadable(Call $call, HttpResponse $response, string $reason, string $body): RopException
    {
        // Masking comes first, or the cut could leave half a secret.
        $excerpt = Text::excerpt($call->mask(substr($body, 0, self::LONGEST_DOWNLOAD_ERROR)));

        return new UnreadableReplyException($reason, $response->status, $excerpt);
    }
}
