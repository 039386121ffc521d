<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\Gateway;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\Method;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\RopException;
use Ropgen\Rop\Transport;

final class TenantsTest extends TestCase
{
    private const EXPIRED = '<error code="21"/>';

    private string $tenant = 'a';

    public function testSessionsAreKeptForThe1024KeysUsedLast(): void
    {
        $asked = [];
        $transport = new FakeTransport();
        $gateway = $this->gateway($transport, sessionProvider: function () use (&$asked): string {
            return $asked[] = "of-$this->tenant";
        });
        foreach ([...range(1, 1024), 1, 1025, 1, 3, 2] as $tenant) {
            $this->callAs("$tenant", $gateway);
            self::assertSame("of-$tenant", $transport->sent('sessionId'));
        }

        self::assertSame(['of-1024', 'of-1025', 'of-2'], array_slice($asked, 1023));
    }

    public function testOnlyAProviderThatDeclaresTheAppKeyIsGivenIt(): void
    {
        $providers = [
            'required-a' => static fn (?string $expired, string $key): string => "required-$key",
            'named-a' => static fn (?string $expired = null, string $appKey = ''): string => "named-$appKey",
            'tries-3' => static fn (?string $expired, int $tries = 3): string => "tries-$tries",
        ];
        foreach ($providers as $session => $provider) {
            $transport = new FakeTransport();
            $this->callAs('a', $this->gateway($transport, sessionProvider: $provider));
            self::assertSame($session, $transport->sent('sessionId'));
        }
    }

    public function testAFixedSessionGoesOnlyWithItsOwnKey(): void
    {
        $transport = new FakeTransport();
        $gateway = $transport->gateway(session: 'of-1');
        $other = $gateway->withOptions(new CallOptions(appKey: '2', secret: 's'));
        $sent = static function (Gateway $gateway, mixed ...$options) use ($transport): ?string {
            $gateway->call('m', options: new CallOptions(...$options));

            return $transport->sent('sessionId');
        };

        self::assertNull($sent($other));
        self::assertNull($sent($gateway, credentialsProvider: static fn (): array => ['2', 's']));
        self::assertSame('of-1', $sent($other, appKey: '1', secret: 'rotated'));
        self::assertSame('own', $sent($other, session: 'own'));
        $this->expectExceptionObject(new RefusedException('m needs a session'));
        $this->callAs('2', $other);
    }

    public function testBesideACredentialsProviderAFixedSessionIsTheFirstKeys(): void
    {
        $transport = new FakeTransport();
        $gateway = $this->gateway($transport, session: 'fixed');
        $gateway->call('m', options: new CallOptions(appKey: 'b', secret: 's'));
        self::assertNull($transport->sent('sessionId'));
        foreach ([['a', 'fixed'], ['b', null], ['a', 'fixed']] as [$this->tenant, $session]) {
            $gateway->withOptions(new CallOptions(retries: 0))->call('m');
            self::assertSame($session, $transport->sent('sessionId'));
        }
    }

    public function testAProviderMayCallWithAnotherKeysSession(): void
    {
        $transport = new FakeTransport(['null']);
        $provider = function () use (&$gateway): string {
            if ($this->tenant === 'main') {
                return 'of-main';
            }
            $this->callAs('main', $gateway);

            return 'of-branch';
        };
        $gateway = $this->gateway($transport, sessionProvider: $provider);
        $this->callAs('branch', $gateway);

        self::assertSame(['branch', 'of-branch'], [$transport->sent('appKey'), $transport->sent('sessionId')]);
    }

    public function testALateAnswerDoesNotReplaceANewerOne(): void
    {
        $transport = new FakeTransport();
        $provider = static fn (): string => \Fiber::getCurrent() === null ? 'newer' : \Fiber::suspend();
        $gateway = $this->gateway($transport, sessionProvider: $provider);
        $slow = new \Fiber($this->callAs(...));
        $slow->start('a', $gateway);
        $this->callAs('a', $gateway);
        $slow->resume('late');
        $this->callAs('a', $gateway);

        self::assertSame('newer', $transport->sent('sessionId'));
    }

    public function testNoCauseOfAProvidersFailureShowsASecret(): void
    {
        $provider = static fn (?string $expired): string => $expired === null
            ? 'old/session'
            : throw new \DomainException("no $expired", 0, new \Error('secret-of-a ' . urlencode($expired)));
        $gateway = $this->gateway(new FakeTransport([self::EXPIRED]), sessionProvider: $provider);
        // The second call never had the old session itself.
        for ($call = 0; $call < 2; $call++) {
            try {
                $this->callAs('a', $gateway);
                self::fail('The call was not refused.');
            } catch (RefusedException $error) {
                self::assertSame('The session provider failed: no ***', $error->getMessage());
                self::assertDoesNotMatchRegularExpression('/old.{1,3}session|secret-of-a/', (string) $error);
            }
        }
    }

    /** Fibers stop in the provider and in the transport, and go on in a random order. */
    public function testInterleavedTenantsNeverSendEachOthersSessions(): void
    {
        mt_srand(20);
        $server = new class () implements Transport {
            public array $ran = [];

            public function send(HttpRequest $request): HttpResponse
            {
                parse_str($request->body, $params);
                TestCase::assertStringStartsWith("$params[appKey]-", $params['sessionId']);
                \Fiber::suspend();
                if (mt_rand(0, 3) === 0) {
                    return new HttpResponse(200, [], ['<error code="21"/>']);
                }
                $this->ran[] = $params['id'];

                return new HttpResponse(200, [], ['null']);
            }
        };
        $provider = function (): string {
            $session = "$this->tenant-" . mt_rand();
            \Fiber::suspend();

            return mt_rand(0, 4) === 0 ? throw new \RuntimeException('The store is down.') : $session;
        };
        $gateway = $this->gateway(new FakeTransport(), transport: $server, sessionProvider: $provider);
        $running = $succeeded = [];
        for ($id = 0; $id < 500 || $running !== [];) {
            if ($id < 500 && count($running) < 6) {
                $running[] = [chr(mt_rand(97, 99)), new \Fiber(static function () use ($gateway, $id, &$succeeded) {
                    try {
                        $gateway->invoke(self::method(), [], new CallOptions(extra: ['id' => "$id"]));
                        $succeeded[] = "$id";
                    } catch (RopException $error) {
                        self::assertMatchesRegularExpression('/store is down|error 21/', $error->getMessage());
                    }
                })];
                $id++;
            }
            [$this->tenant, $fiber] = $running[$turn = array_rand($running)];
            $fiber->isStarted() ? $fiber->resume() : $fiber->start();
            if ($fiber->isTerminated()) {
                unset($running[$turn]);
            }
        }

        self::assertGreaterThan(300, count($succeeded));
        self::assertSame($succeeded, $server->ran);
    }

    private function gateway(FakeTransport $fake, mixed ...$settings): Gateway
    {
        $provider = fn (): array => [$this->tenant, "secret-of-$this->tenant"];

        return $fake->gateway(...$settings + ['appKey' => null, 'secret' => null, 'credentialsProvider' => $provider]);
    }

    private function callAs(string $tenant, Gateway $gateway): void
    {
        $this->tenant = $tenant;
        $gateway->invoke(self::method(), []);
    }

    private static function method(): Method
    {
        return new Method('m', '1', needsSession: true);
    }
}
