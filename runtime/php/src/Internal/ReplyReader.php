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

    private readonly ScalarReader $scalars;
    private readonly JsonReader $quickJson;
    private readonly JsonReader $json;
    private readonly GatewayErrors $errors;
    private readonly ResultFinder $results;
    private ?XmlReader $xml = null;

    public function __construct(Calendar $calendar, private readonly Profile $profile)
    {
        $this->scalars = new ScalarReader($calendar);
        $this->quickJson = new JsonReader($this->scalars, $profile->reply->wrappedLists, rounded: true);
        $this->json = new JsonReader($this->scalars, $profile->reply->wrappedLists, rounded: false);
        $this->errors = new GatewayErrors($profile);
        $this->results = new ResultFinder($this->json, $profile->reply);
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
        $body = \implode('', $pieces);
        unset($pieces);
        if ($call->settings->onReply !== null) {
            ($call->settings->onReply)(new Reply($response->status, $response->headers, $body));
        }
        try {
            return $this->quickResult($call, $response, $body) ?? $this->result($call, $response, $body);
        } catch (ValueFault $fault) {
            $reason = self::isSuccess($response) ? $fault->describe('the body') : 'the status is not a success';

            throw self::unreadable($call, $response, $reason, $body);
        }
    }

    /** Names the charset that a body is declared as, if it isn't UTF-8. The parsers refuse one that declares none. */
    private static function checkCharset(string $text, string $contentType): void
    {
        $declared = $contentType . ' ' . (str_starts_with($text, '<?xml') ? strstr($text, '?>', true) : '');
        preg_match_all('/(?:charset|encoding)\s*+=\s*+["\']?+(?!utf-8)([\w.-]{1,40})/i', $declared, $names);
        foreach ($names[1] as $name) {
            // GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese.
            $isDisguised = \stripos($name, 'GB') === 0
                && preg_match('/[\x80-\xDF]/', $text) > preg_match('/[\xE0-\xFF]/', $text);
            if ($isDisguised || !Text::isValid($text)) {
                throw new ValueFault("is declared as $name, and only UTF-8 is read");
            }
        }
    }

    /** Reads the usual reply, a JSON object that json_decode gets right, and returns null for any other. */
    private function quickResult(Call $call, HttpResponse $response, string $body): mixed
    {
        $type = $call->method->result;
        $hasNegativeZero = \str_contains($body, '-0') && \preg_match(self::NEGATIVE_ZERO, $body) === 1;
        if ($type?->class === null || $response->status !== 200 || $hasNegativeZero) {
            return null;
        }
        $document = \json_decode($body, false, ValueFault::MAX_DEPTH + 1);
        // What json_decode takes is valid UTF-8, so only GBK can be in disguise.
        $mayBeGbk = stripos($response->headers['content-type'] ?? '', 'GB') !== false;
        if ($document === null || $mayBeGbk || $this->errors->find($call, $document) !== null) {
            return null;
        }
        try {
            return $this->quickJson->read($type, $this->results->find($call->method, $document));
        } catch (ValueFault) {
            return null;
        }
    }

    private function result(Call $call, HttpResponse $response, string $body): mixed
    {
        $type = $call->method->result;
        $text = self::content($body);
        self::checkCharset($text, $response->headers['content-type'] ?? '');
        $document = $text === '' ? null : $this->parse($call, $response, $text, $body);
        if (!self::isSuccess($response) || ($document instanceof XmlNode && Text::lower($document->name) === 'html')) {
            throw new ValueFault('is a web page');
        }
        $found = $this->results->find($call->method, $document);
        if ($type === null) {
            return null;
        }
        if ($text === '') {
            throw new ValueFault('is empty');
        }
        if (!$document instanceof XmlNode || $found === null) {
            return $this->json->read($type, $found) ?? self::nothing($type);
        }
        $this->xml ??= new XmlReader($this->scalars, $this->json, $this->profile->reply->wrappedLists);

        return \is_array($found)
            ? $this->xml->readRepeated($type, $found)
            : $this->xml->read($type, $found) ?? self::nothing($type);
    }

    /** Parses a body, and throws the gateway's error if it is one. */
    private function parse(Call $call, HttpResponse $response, string $text, string $body): mixed
    {
        $document = str_starts_with($text, '<') ? XmlParser::parse($text) : JsonParser::parse($text);
        $failure = $this->errors->find($call, $document);

        return $failure === null ? $document : throw $this->errors->exception($call, $failure, $response, $body);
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
                // A failure in another charset is still a failure.
                $this->parse($call, $response, Text::scrub(self::content($start)), $start);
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
            Masking::exception($call, $failure);
            throw $failure;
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
        $wait = GatewayErrors::retryAfter($response);

        return new UnreadableReplyException($reason, $response->status, Masking::excerpt($call, $body), $wait);
    }
}
