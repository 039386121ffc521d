<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * Builds a tree with the xml extension, after refusing what is unsafe and mending what JAXB gets wrong.
 *
 * @internal
 */
final class XmlParser
{
    /** libxml refuses more than 10 MB at a time. */
    private const PIECE = 1 << 20;

    private const SURROGATE_PAIR = '/<!\[CDATA\[(?:[^\]]++|\](?!\]>))*+(*SKIP)(*FAIL)'
        . '|&#(0*5[56][0-9]{3}|x0*[dD][89abAB][0-9a-fA-F]{2});&#(0*5[67][0-9]{3}|x0*[dD][c-fC-F][0-9a-fA-F]{2});/';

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
        $xml = self::afterProlog($xml);
        if (str_contains($xml, ';&#')) {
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
        $at = 0;
        while (true) {
            $at += strspn($xml, Text::SPACE, $at);
            [$opener, $closer] = substr($xml, $at, 2) === '<?' ? ['<?', '?>'] : ['<!--', '-->'];
            if (substr($xml, $at, \strlen($opener)) !== $opener) {
                break;
            }
            $end = strpos($xml, $closer, $at + \strlen($opener)) ?: throw new ValueFault('is not well-formed XML');
            $at = $end + \strlen($closer);
        }
        if (substr($xml, $at, 2) === '<!') {
            throw new ValueFault('has a DTD');
        }

        return substr($xml, $at, 1) === '<' ? substr($xml, $at) : throw new ValueFault('is not well-formed XML');
    }

    /** @param array{string, string, string} $match */
    private static function joinSurrogates(array $match): string
    {
        $code = static fn (string $digits): int => $digits[0] === 'x' ? intval(substr($digits, 1), 16) : (int) $digits;
        [$high, $low] = [$code($match[1]) - 0xD800, $code($match[2]) - 0xDC00];
        $isPair = $high >= 0 && $high < 0x400 && $low >= 0 && $low < 0x400;

        return $isPair ? '&#' . (0x10000 + ($high << 10) + $low) . ';' : $match[0];
    }

    /** @param array<string, string> $attributes */
    private function start(\XMLParser $parser, string $name, array $attributes): void
    {
        if (\count($this->open) > ValueFault::MAX_DEPTH) {
            throw ValueFault::tooDeep();
        }
        $node = new XmlNode(XmlNode::localName($name));
        foreach ($attributes as $attribute => $value) {
            if (str_ends_with($attribute, ':nil')) {
                $node->isNil = $value === 'true' || $value === '1';
            } elseif (preg_match('/^(?:xmlns$|xmlns:|xsi:)/', $attribute) !== 1) {
                $node->attributes[XmlNode::localName($attribute)] = $value;
            }
        }
        $parent = $this->open[\count($this->open) - 1];
        $parent->children[] = $parent->named[$node->name][] = $this->open[] = $node;
    }

    private function end(): void
    {
        array_pop($this->open);
    }

    private function text(\XMLParser $parser, string $text): void
    {
        $this->open[\count($this->open) - 1]->text .= $text;
    }
}
