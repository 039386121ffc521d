<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Internal\Numbers;
use Ropgen\Rop\Internal\ValueFault;

final class NumbersTest extends TestCase
{
    public function testFloatsIgnoreIniPrecision(): void
    {
        $this->iniSet('precision', '3');
        $this->iniSet('serialize_precision', '17');
        $floats = [0.1, 1234.5678, 1e-7, 1e21, 1.5e22, -0.0, 100.0, 1e23];
        $texts = [
            '0.1', '1234.5678', '0.0000001', '1000000000000000000000', '15000000000000000000000', '-0', '100',
            '100000000000000000000000',
        ];
        self::assertSame($texts, array_map(Numbers::ofFloat(...), $floats));
    }

    public function testAnyFloatRoundTripsWithNoExponent(): void
    {
        mt_srand(1);
        for ($i = 0; $i < 2000; $i++) {
            $float = unpack('E', pack('NN', mt_rand(0, 0xFFFFFFFF), mt_rand(0, 0xFFFFFFFF)))[1];
            if (is_finite($float)) {
                self::assertMatchesRegularExpression('/^-?\d+(\.\d*[1-9])?$/', Numbers::ofFloat($float));
                self::assertSame($float, (float) Numbers::ofFloat($float));
            }
        }
    }

    public function testDecimalsKeepTheirDigits(): void
    {
        $given = ['1E+3', '.50', '+007.10', '-0.00', '1.50e1', '-12e-4', '5.', '0e3'];
        $plain = ['1000', '0.50', '7.10', '0.00', '15.0', '-0.0012', '5', '0'];
        self::assertSame($plain, array_map(Numbers::plain(...), $given));
    }

    public function testIntegersAreExact(): void
    {
        $given = ['12.0', '1.2E1', '-9223372036854775808', '9.223372036854775807e18', '-0'];
        self::assertSame([12, 12, PHP_INT_MIN, PHP_INT_MAX, 0], array_map(Numbers::toInt(...), $given));
    }

    /**
     * @testWith ["9223372036854775808"]
     *           ["1.5"]
     *           ["1e1001"]
     *           ["."]
     *           ["1\n"]
     */
    public function testWhatIsNoInteger(string $text): void
    {
        $this->expectException(ValueFault::class);
        Numbers::toInt($text);
    }

    public function testComparisonRoundsNothing(): void
    {
        $ascending = ['-10', '-9.5', '-0.1', 0, '0.05', '0.1', '0.10000000000000000001', 9, '10.0'];
        foreach ($ascending as $i => $a) {
            foreach ($ascending as $j => $b) {
                self::assertSame($i <=> $j, Numbers::compare($a, $b), "$a and $b");
            }
        }
    }
}
