<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Attempt;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\Field;
use Ropgen\Rop\Format;
use Ropgen\Rop\Gateway;
use Ropgen\Rop\GatewayException;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Method;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Type;

final class GatewayTest extends TestCase
{
    public function testTheCallInRopsManual(): void
    {
        $transport = new FakeTransport(['<user id="1"/>']);
        $result = $transport->gateway(appKey: '000001', secret: 'abcdef', session: 'AAAA', format: Format::Xml)
            ->call('user.create', ['userName' => 'tomson', 'age' => 24, 'sex' => 1, 'x' => 'y'], unsigned: ['x']);

        self::assertSame('8625FD7EEAE1E68203B48C64DE495792BF59E833', $transport->sent('sign'));
        self::assertSame('1', $result->id);
    }

    public function testNumericKeysStayNames(): void
    {
        $transport = new FakeTransport();
        $transport->gateway()->call(
            'm',
            ['7' => [10 => 'a', 9 => 'b'], 'object' => (object) ['a'], 'empty' => new \stdClass()],
            options: new CallOptions(extra: ['0' => 'zero']),
        );

        $sent = array_map($transport->sent(...), ['7', 'object', 'empty', '0']);
        self::assertSame(['{"10":"a","9":"b"}', '{"0":"a"}', '{}', 'zero'], $sent);
    }

    public function testAFilteredListIsStillAList(): void
    {
        $transport = new FakeTransport();
        $transport->gateway()->invoke(self::taking(new Type(Kind::List, new Type(Kind::String))), [[3 => 'a,b']]);

        self::assertSame('a,b', $transport->sent('p[0]'));
    }

    public function testAnItemOfTheWrongTypeIsNamed(): void
    {
        $this->expectExceptionObject(new RefusedException('m: p[1] must be an int, not string.'));
        (new FakeTransport())->gateway()->invoke(self::taking(new Type(Kind::List, new Type(Kind::Int64))), [[1, '2']]);
    }

    public function testACycleIsRefused(): void
    {
        $cycle = new \stdClass();
        $cycle->next = $cycle;

        $this->expectExceptionObject(new RefusedException('nested more than 200'));
        (new FakeTransport())->gateway()->call('m', ['p' => $cycle]);
    }

    public function testAWriteIsRetriedOnlyIfItCannotHaveRun(): void
    {
        $attempts = [];
        $transport = new FakeTransport([new TransportException('refused', false), new TransportException('reset')]);
        $gateway = $transport->gateway(observer: function (Attempt $attempt) use (&$attempts): void {
            $attempts[] = [$attempt->number, $attempt->error->getMessage(), $attempt->willRetry];
        });

        $this->expectException(TransportException::class);
        try {
            $gateway->call('m');
        } finally {
            self::assertSame([[1, 'refused', true], [2, 'reset', false]], $attempts);
        }
    }

    public function testAGetTellsCachesNotToAnswer(): void
    {
        $transport = new FakeTransport();
        $transport->gateway()->call('m', verb: 'GET');
        $transport->gateway(headers: ['cache-control' => 'own'])->call('m', verb: 'GET');

        self::assertSame([['Cache-Control' => 'no-cache, no-store'], ['cache-control' => 'own']], $transport->headers);
    }

    public function testNoPrintedFormHoldsASecret(): void
    {
        $body = '<error code="21"><message>top-secret my-session pass&amp;word</message></error>';
        $gateway = (new FakeTransport([$body]))->gateway();
        $options = new CallOptions(session: 'my-session');
        try {
            $gateway->invoke(self::taking(new Type(Kind::String, secret: true)), ['pass&word'], $options);
            self::fail('The call succeeded.');
        } catch (GatewayException $error) {
            self::assertSame(['21', '*** *** ***'], [$error->errorCode, $error->errorMessage]);
            self::assertSame($body, $error->body());
        }

        $values = [$error, $options, new Gateway('1', 'top-secret', 'http://gateway.test/', 'my-session')];
        $printed = $error . print_r($values, true) . var_export($values, true) . serialize($values);
        self::assertDoesNotMatchRegularExpression('/top-secret|my-session|pass&/', $printed);
    }

    public function testSettingsDefaultToTheEnvironment(): void
    {
        $transport = new FakeTransport();
        $before = $_ENV;
        $_ENV = ['ROP_APP_KEY' => 'key', 'ROP_APP_SECRET' => 's', 'ROP_URL' => 'https://env.test/r?a.b=1'];
        try {
            $transport->gateway(appKey: null, secret: null, url: null)->call('m');
        } finally {
            $_ENV = $before;
        }

        self::assertSame(['https://env.test/r?a.b=1'], $transport->urls);
        self::assertSame(strtoupper(sha1('sa.b1appKeykeyformatjsonlocalezh_CNmethodmv1.0s')), $transport->sent('sign'));
    }

    public function testOptionsThatLostTheirSecretsInAQueueAreRefused(): void
    {
        $options = unserialize(serialize(new CallOptions(extra: ['dryRun' => 'true'])));

        $this->expectExceptionObject(new RefusedException('serialize'));
        (new FakeTransport())->gateway()->call('m', options: $options);
    }

    private static function taking(Type $type): Method
    {
        return new Method('m', '1.0', [new Field('p', $type)]);
    }
}
