<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Digest;

final class SignatureTest extends TestCase
{
    /** @dataProvider vectors */
    public function testVector(array $vector): void
    {
        self::assertSame($vector['sign'], Digest::from($vector['digest'])->sign($vector['secret'], $vector['params']));
    }

    public static function vectors(): iterable
    {
        foreach (json_decode(file_get_contents(__DIR__ . '/../../go/testdata/signatures.json'), true) as $vector) {
            yield $vector['name'] => [$vector];
        }
    }

    public function testNumericNamesSortAsText(): void
    {
        $params = ['9' => 'a', '10' => 'b', '1e1' => 'c', '-1' => 'd'];
        self::assertSame(strtoupper(sha1('s-1d10b1e1c9as')), Digest::Sha1->sign('s', $params));

        $params += ["\u{FFFD}" => 'e', '😀' => 'f'];
        self::assertSame(strtoupper(sha1("s-1d10b1e1c9a😀f\u{FFFD}es")), Digest::Sha1->sign('s', $params));
    }
}
