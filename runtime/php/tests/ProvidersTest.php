<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\Method;
use Ropgen\Rop\RefusedException;

final class ProvidersTest extends TestCase
{
    private const GONE = '<error code="21"/>';

    public function testTheProviderLogsOnThroughTheClientAndLearnsWhatIsGone(): void
    {
        $transport = new FakeTransport(['"first"', self::GONE, '"second"', 'null']);
        $asked = [];
        $provider = static function (?string $gone) use (&$gateway, &$asked, $transport): string {
            $session = $gateway->call('logon');
            $asked[] = [$gone, $transport->sent('sessionId')];

            return $session;
        };
        $gateway = $transport->gateway(sessionProvider: $provider);
        $gateway->invoke(self::method(), []);
        $gateway->withOptions(new CallOptions(retries: 0))->invoke(self::method(), []);

        self::assertSame([[null, null], ['first', null]], $asked);
        self::assertSame('second', $transport->sent('sessionId'));
    }

    public function testAProviderThatNeedsASessionItselfIsRefused(): void
    {
        $gateway = (new FakeTransport())->gateway(sessionProvider: static function () use (&$gateway): mixed {
            return $gateway->invoke(self::method(), []);
        });

        $this->expectExceptionMessage('called a method that needs a session');
        $gateway->invoke(self::method(), []);
    }

    public function testAFailureIsTheCauseAndTheNextCallAsksAgain(): void
    {
        $answers = ['firstSession', null, 'secondSession'];
        $provider = static function () use (&$answers): string {
            return array_shift($answers) ?? throw new \DomainException('The store is down.');
        };
        $transport = new FakeTransport([self::GONE, 'null']);
        $gateway = $transport->gateway(sessionProvider: $provider);
        try {
            $gateway->invoke(self::method(), []);
            self::fail('The call was not refused.');
        } catch (RefusedException $error) {
            self::assertInstanceOf(\DomainException::class, $error->getPrevious());
            self::assertSame([], array_column($error->getPrevious()->getTrace(), 'args'));
        }
        $gateway->invoke(self::method(), []);

        self::assertSame('secondSession', $transport->sent('sessionId'));
    }

    public function testACopyHasItsOwnCredentialsAndShowsNone(): void
    {
        $transport = new FakeTransport();
        $gateway = $transport->gateway();
        $options = new CallOptions(appKey: '2', secret: 'hunter2', headers: ['Authorization' => 'hunter2']);
        $copy = $gateway->withOptions($options);
        $copy->call('m');
        self::assertSame('2', $transport->sent('appKey'));
        $gateway->call('m');

        self::assertSame('1', $transport->sent('appKey'));
        $transport->headers = []; // The copy holds the fake, which recorded them.
        self::assertStringNotContainsString('hunter2', var_export([$copy, $options], true) . serialize($copy));
    }

    private static function method(): Method
    {
        return new Method('m', '1', needsSession: true);
    }
}
