<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\WebhookException;

/**
 * A request from the platform. Once it is verified, its pairs and its body hold only what was signed.
 *
 * @internal
 */
final class WebhookMessage
{
    /** Matches braces and the names of members, in JSON where every quote starts or ends a string. */
    private const NAME_OR_BRACE = '/"[^"]*+"(*SKIP)(?=[ \t\r\n]*+:)|[{}]/';

    /** @var array<array-key, string> */
    public array $pairs = [];

    /** @var array<array-key, list<string>> */
    private array $headers = [];

    /** @param array<array-key, string|list<string>> $headers */
    public function __construct(WebhookRules $rules, public readonly string $url, array $headers, public string $body)
    {
        foreach ($headers as $name => $values) {
            $key = self::headerKey("$name");
            $this->headers[$key] = [...$this->headers[$key] ?? [], ...(array) $values];
        }
        if ($rules->query) {
            $this->pairs = self::withForm([], explode('?', $url, 2)[1] ?? '');
        }
        $contentType = Text::lower($this->header('Content-Type'));
        if ($rules->form && str_starts_with($contentType, 'application/x-www-form-urlencoded')) {
            $this->pairs = self::withForm($this->pairs, $body);
            $this->body = '';
        }
        foreach (preg_split('/[, ]/', $this->header($rules->headerList), flags: PREG_SPLIT_NO_EMPTY) as $name) {
            self::add($this->pairs, urldecode($name), urldecode($this->header($name)));
        }
        $this->body = $rules->signs('{body}') ? Text::valid($this->body) : '';
    }

    /** @return list<mixed> The body's part for each event. The content type is not signed, so it decides nothing. */
    public function items(): array
    {
        $text = Text::withoutPreamble($this->body);
        $root = match (substr($text, 0, 1)) {
            '' => (object) $this->pairs,
            '<' => XmlParser::parse($text),
            '{', '[' => self::parseJson($text),
            default => (object) self::withForm([], $this->body),
        };

        return \is_array($root) ? $root : [$root];
    }

    /** Returns the value at a place, or null. The item is one event's part of the body. */
    public function find(string $place, mixed $item): mixed
    {
        if (str_starts_with($place, 'header:')) {
            return $this->header(substr($place, \strlen('header:')));
        }
        foreach (explode('.', $place) as $key) {
            $members = $item instanceof \stdClass ? (array) $item : [];
            $item = ($item instanceof XmlNode ? $item->members() : $members)[$key] ?? null;
        }

        return $place === '' ? null : $this->pairs[$place] ?? $item;
    }

    /** Returns the single value at a place as it is written, and nothing for any other. */
    public function text(string $place, mixed $item = null): string
    {
        $value = $this->find($place, $item);

        return $value instanceof XmlNode ? $value->text : ReplyPath::text($value) ?? '';
    }

    /** Refuses an object that has a name twice, at any depth, since another reader might take the other value. */
    public static function parseJson(string $json): mixed
    {
        $value = JsonParser::parse($json);
        preg_match_all(self::NAME_OR_BRACE, strtr($json, ['\\\\' => '\u005c', '\\"' => '\u0022']), $tokens);
        $openObjects = [];
        foreach ($tokens[0] as $token) {
            match ($token) {
                '{' => $openObjects[] = [],
                '}' => array_pop($openObjects),
                default => self::add($openObjects[array_key_last($openObjects)], JsonParser::parse($token), ''),
            };
        }

        return $value;
    }

    /** Joins the values of a repeated header, as a proxy may, so that none of them passes for the only one. */
    private function header(string $name): string
    {
        return implode(', ', $this->headers[self::headerKey($name)] ?? []);
    }

    /** PHP-FPM and Symfony give a header's underscores as hyphens. */
    private static function headerKey(string $name): string
    {
        return strtr(Text::lower($name), '_', '-');
    }

    /**
     * Adds the pairs of a query or a form. parse_str would change names such as a.b, and hide a repeated one.
     *
     * @param array<array-key, string> $pairs
     *
     * @return array<array-key, string>
     */
    private static function withForm(array $pairs, string $encoded): array
    {
        foreach (preg_split('/&/', $encoded, flags: PREG_SPLIT_NO_EMPTY) as $pair) {
            [$name, $value] = explode('=', $pair, 2) + [1 => ''];
            self::add($pairs, urldecode($name), urldecode($value));
        }

        return $pairs;
    }

    /** @param array<array-key, string> $pairs */
    private static function add(array &$pairs, string $name, string $value): void
    {
        if (isset($pairs[$name])) {
            throw new WebhookException('the name ' . json_encode(Text::scrub(substr($name, 0, 40))) . ' is repeated');
        }
        $pairs[Text::valid($name)] = Text::valid($value);
    }
}
