<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Builds a tree with the xml extension, after refusing a DTD and repairing what JAXB gets wrong.
 *
 * @internal
 */
final class XmlParser
{
    /** The text is parsed in pieces, because libxml refuses more than 10 MB at a time. */
    private const PIECE = 1 << 20;

    /** Matches the white space, declarations and comments before the root. */
    private const PROLOG = '/^(?:[ \t\r\n]++|<\?(?:[^?]++|\?(?!>))*+\?>|<!--(?:[^-]++|-(?!->))*+-->)*+/';

    /** JAXB writes a character beyond U+FFFF as two references, which XML forbids. CDATA is skipped. */
    private const SURROGATE_PAIR = '/<!\[CDATA\[(?:[^\]]++|\](?!\]>))*+(*SKIP)(*FAIL)'
        . '|&#(0*5(?:529[6-9]|5[3-9][0-9]{2}|6[0-2][0-9]{2}|63[01][0-9])|x0*[dD][89abAB][0-9a-fA-F]{2});'
        . '&#(0*5(?:63[2-9][0-9]|6[4-9][0-9]{2}|7[0-2][0-9]{2}|73[0-3][0-9]|734[0-3])|x0*[dD][c-fC-F][0-9a-fA-F]{2});'
        . '|&#(0*5[567][0-9]{3}|x0*[dD][89a-fA-F][0-9a-fA-F]{2});/';
    private const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

    /** @var array<string, true> */
    private array $schemaPrefixes = ['xsi' => true];

    /** @var non-empty-list<XmlNode> The document, then the elements that are open. */
    private array $open;

    private function __construct()
    {
        $this->open = [new XmlNode('')];
    }

    /** @throws ValueFault */
    public static function parse(string $xml): XmlNode
    {
        // A NUL could make libxml take the text for UTF-16, in which a DTD would go unnoticed.
        if (str_contains(Text::valid($xml), "\0")) {
            throw new ValueFault('is not valid UTF-8');
        }
        // XML makes every line break a newline, but libxml leaves those in CDATA as they are.
        $xml = str_replace(["\r\n", "\r"], "\n", self::afterProlog($xml));
        if (str_contains($xml, '&#')) {
            $xml = preg_replace_callback(self::SURROGATE_PAIR, self::joinSurrogates(...), $xml) ?? $xml;
        }

        $tree = new self();
        $parser = xml_parser_create('UTF-8');
        xml_parser_set_option($parser, XML_OPTION_CASE_FOLDING, 0);
        xml_set_element_handler($parser, $tree->start(...), $tree->end(...));
        xml_set_character_data_handler($parser, $tree->text(...));
        for ($at = 0; $at < \strlen($xml); $at += self::PIECE) {
            if (xml_parse($parser, substr($xml, $at, self::PIECE), $at + self::PIECE >= \strlen($xml)) !== 1) {
                throw new ValueFault('is not well-formed XML');
            }
        }
        if (\count($tree->open) > 1 || $tree->open[0]->children === []) {
            throw new ValueFault('is not well-formed XML');
        }

        return $tree->open[0]->children[0];
    }

    /** Drops all that comes before the root, and with it any claim to another encoding. */
    private static function afterProlog(string $xml): string
    {
        $root = substr($xml, preg_match(self::PROLOG, $xml, $prolog) === 1 ? \strlen($prolog[0]) : 0);

        return match (true) {
            \preg_match('/^<[^?!]/', $root) === 1 => $root,
            preg_match('/^<!(?!--)/', $root) === 1 => throw new ValueFault('has a DTD'),
            default => throw new ValueFault('is not well-formed XML'),
        };
    }

    /** @param array{0: string, 1: string, 2: string, 3?: string} $match A pair, or else what may be half of one. */
    private static function joinSurrogates(array $match): string
    {
        $code = static fn (string $digits): int => $digits[0] === 'x' ? intval(substr($digits, 1), 16) : (int) $digits;
        if (isset($match[3])) {
            return $code($match[3]) >= 0xD800 && $code($match[3]) <= 0xDFFF ? "\u{FFFD}" : $match[0];
        }

        return '&#' . (0x10000 + (($code($match[1]) - 0xD800) << 10) + $code($match[2]) - 0xDC00) . ';';
    }

    /** @param array<string, string> $attributes */
    private function start(\XMLParser $parser, string $name, array $attributes): void
    {
        if (\count($this->open) > ValueFault::MAX_DEPTH) {
            throw ValueFault::tooDeep();
        }
        $node = new XmlNode(XmlNode::localName($name));
        foreach (\array_keys($attributes, self::SCHEMA_INSTANCE, true) as $attribute) {
            if (str_starts_with($attribute, 'xmlns:')) {
                $this->schemaPrefixes[XmlNode::localName($attribute)] = true;
            }
        }
        foreach ($attributes as $attribute => $value) {
            $prefix = (string) strstr($attribute, ':', true);
            if (isset($this->schemaPrefixes[$prefix])) {
                $isTrue = \in_array(trim($value), ['true', '1'], true);
                $node->isNil = $node->isNil || ($isTrue && $attribute === "$prefix:nil");
            } elseif ($prefix !== 'xmlns' && $attribute !== 'xmlns') {
                $node->attributes[XmlNode::localName($attribute)] = $value;
            }
        }
        $parent = $this->open[\count($this->open) - 1];
        $parent->children[] = $parent->named[$node->name][] = $this->open[] = $node;
    }

    private function end(): void
    {
        \array_pop($this->open);
    }

    private function text(\XMLParser $parser, string $text): void
    {
        $this->open[\count($this->open) - 1]->text .= $text;
    }
}
