<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Internal\JsonParser;
use Ropgen\Rop\Internal\ValueFault;
use Ropgen\Rop\Internal\XmlParser;
use Ropgen\Rop\Number;

final class ParserTest extends TestCase
{
    public function testJsonNumbersKeepEveryDigit(): void
    {
        $parsed = JsonParser::parse('[1, 19.90, 9223372036854775807, 9223372036854775808, -0, 1E+400, "1.50"]');
        $shown = array_map(static fn ($value) => $value instanceof Number ? [$value->digits] : $value, $parsed);
        self::assertSame([1, ['19.90'], PHP_INT_MAX, ['9223372036854775808'], ['-0'], ['1E+400'], '1.50'], $shown);
    }

    public function testAnyJsonStringSurvivesAsKeyAndValue(): void
    {
        mt_srand(2);
        $pieces = ["\0", "\1", '"', '\\', '1.5', 'u0001', "\t", '😀', ':', ' '];
        for ($i = 0; $i < 2000; $i++) {
            $text = implode('', array_map(static fn () => $pieces[mt_rand(0, 9)], range(0, mt_rand(0, 4))));
            $raw = '"' . addcslashes($text, '"\\') . '"';
            foreach ([json_encode($text), $raw] as $string) {
                $parsed = (array) JsonParser::parse('{' . "$string:[$string,0.5]}");
                self::assertSame([$text], array_keys($parsed));
                self::assertSame([$text, '0.5'], [$parsed[$text][0], $parsed[$text][1]->digits]);
            }
        }
    }

    public function testLongValuesMeetNoLimitOfALibrary(): void
    {
        self::assertSame(1_500_000, strlen(JsonParser::parse('["' . str_repeat('\n', 1_500_000) . '",0.5]')[0]));
        self::assertSame(11_000_000, strlen(XmlParser::parse('<a>' . str_repeat('x', 11_000_000) . '</a>')->text));
    }

    public function testXmlReferences(): void
    {
        $root = XmlParser::parse('<p:a p:b="&amp;&#10;">&#55357;&#xDE00;&lt;<![CDATA[&#55357;&#56832;]]></p:a>');
        self::assertSame(['a', ['b' => "&\n"], '😀<&#55357;&#56832;'], [$root->name, $root->attributes, $root->text]);
    }

    public function testTwoHundredLevelsAreRead(): void
    {
        self::assertIsArray(JsonParser::parse(str_repeat('[', 200) . str_repeat(']', 200)));
        self::assertSame('a', XmlParser::parse(str_repeat('<a>', 200) . str_repeat('</a>', 200))->name);
    }

    /** @dataProvider unreadable */
    public function testUnreadable(string $text, string $reason): void
    {
        $this->expectExceptionObject(new ValueFault($reason));
        $text[0] === '<' ? XmlParser::parse($text) : JsonParser::parse($text);
    }

    public static function unreadable(): array
    {
        return [
            ['{1.5:2}', 'neither JSON'],
            ['[01.5]', 'neither JSON'],
            ['[1.]', 'neither JSON'],
            ['{} x', 'neither JSON'],
            ["\"\xFF\"", 'UTF-8'],
            [str_repeat('[', 201) . str_repeat(']', 201), 'nested'],
            [str_repeat('<a>', 201) . str_repeat('</a>', 201), 'nested'],
            ['<?xml version="1.0"?><!-- c --><!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'DTD'],
            ["<\0?\0x\0m\0l\0", 'UTF-8'],
            ['<a/><b/>', 'well-formed'],
            ['<a>&e;</a>', 'well-formed'],
            ['<a>', 'well-formed'],
        ];
    }
}
