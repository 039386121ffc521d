<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Digest;
use Ropgen\Rop\Signature;

final class SignatureTest extends TestCase
{
    /** @dataProvider vectors */
    public function testVector(array $vector): void
    {
        $digest = Digest::from($vector['digest']);
        self::assertSame($vector['sign'], Signature::of($digest, $vector['secret'], $vector['params']));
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
        self::assertSame(strtoupper(sha1('s-1d10b1e1c9as')), Signature::of(Digest::Sha1, 's', $params));

        $params += ["\u{FFFD}" => 'e', '😀' => 'f'];
        self::assertSame(strtoupper(sha1("s-1d10b1e1c9a😀f\u{FFFD}es")), Signature::of(Digest::Sha1, 's', $params));
    }
}
