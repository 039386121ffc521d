<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Method;
use Ropgen\Rop\Type;

final class ExcerptTest extends TestCase
{
    /** @dataProvider replies */
    public function testItEndsBeforeAPasswordOfTheResult(string $reply, string $session, string $start): void
    {
        $method = new Method('m', '1', result: new Type(Kind::List, new Type(Kind::Object, class: Account::class)));

        $this->expectExceptionMessageMatches('/ starts: ' . preg_quote($start, '/') . '$/D');
        (new FakeTransport([$reply]))->gateway(session: $session)->invoke($method, []);
    }

    public static function replies(): array
    {
        return [
            'cut off' => ['[{"others":[{"pin_code":"hunter2"', '', '[{"others":[{"'],
            'in XML' => ['<a><b PIN="hunter2">', '', '<a><b '],
            'an error with no text' => ['<error code="9"><PIN>hunter2</PIN></error>', '', '<error code="9"><'],
            'a mask hides the name' => ['[{"pin_code":"hunter2"', 'pin_code', '[{"'],
            'the name is inside a secret' => ['bad: abcdPINefgh', 'abcdPINefgh', 'bad: '],
            'no password' => ['bad: abcdefgh.', 'abcdefgh', 'bad: ***.'],
        ];
    }

    public function testAResultThatIsAPasswordHasNone(): void
    {
        $method = new Method('m', '1', result: new Type(Kind::String, secret: true));

        $this->expectExceptionMessageMatches('/nor XML\.$/D');
        (new FakeTransport(['"hunter2']))->gateway()->invoke($method, []);
    }
}
