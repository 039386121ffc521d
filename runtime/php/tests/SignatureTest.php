<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Digest;
use Ropgen\Rop\Format;
use Ropgen\Rop\Internal\Call;
use Ropgen\Rop\Internal\Settings;
use Ropgen\Rop\Internal\Signer;
use Ropgen\Rop\Method;
use Ropgen\Rop\Output;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Signature;
use Ropgen\Rop\SignatureRules;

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

    /** @dataProvider vendorsVectors */
    public function testVendorsVector(array $vector): void
    {
        $output = ['HEX' => Output::UpperHex, 'hex' => Output::LowerHex, 'base64' => Output::Base64][$vector['output']];
        $rules = new SignatureRules($vector['text'], $vector['pair'], $vector['join'], $output);
        $call = new Call(new Method($vector['method'], ''), [], new Settings(Format::Json, true, 1), new Profile());
        if (isset($vector['publicKey'])) {
            $text = strtr($vector['text'], ['{pairs}' => Signer::pairs($rules, $vector['params'])]);
            self::assertSame(1, openssl_verify($text, base64_decode($vector['sign']), $vector['publicKey'], 'sha256'));
        } else {
            $digest = Digest::from($vector['digest']);
            $signature = Signer::sign($digest, $rules, $vector['secret'], $vector['params'], $call);
            self::assertSame($vector['sign'], $signature);
        }
    }

    public static function vendorsVectors(): iterable
    {
        $vectors = json_decode(file_get_contents(__DIR__ . '/../../../conformance/gateways/signing.json'), true);
        foreach ($vectors as $vector) {
            yield "$vector[gateway] $vector[name]" => [$vector];
        }
    }

    public function testNeitherTemplatesNorValuesAreTakenForFormats(): void
    {
        $rules = new SignatureRules('%s{{pairs}}%{secret}', '{value}%1$s{name}', '%', Output::LowerHex);
        $signature = Signer::sign(Digest::Md5, $rules, '{pairs}', ['a' => '{secret}', 'b' => '%2$s{name}']);
        self::assertSame(md5('%s{{secret}%1$sa%%2$s{name}%1$sb}%{pairs}'), $signature);
    }

    public function testNumericNamesSortAsText(): void
    {
        $params = ['9' => 'a', '10' => 'b', '1e1' => 'c', '-1' => 'd'];
        self::assertSame(strtoupper(sha1('s-1d10b1e1c9as')), Signature::of(Digest::Sha1, 's', $params));

        $params += ["\u{FFFD}" => 'e', '😀' => 'f'];
        self::assertSame(strtoupper(sha1("s-1d10b1e1c9a😀f\u{FFFD}es")), Signature::of(Digest::Sha1, 's', $params));
    }
}
