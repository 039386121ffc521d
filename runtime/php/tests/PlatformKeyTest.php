<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\GatewayException;
use Ropgen\Rop\Internal\ReplyVerifier;
use Ropgen\Rop\Profile;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\UnreadableReplyException;

final class PlatformKeyTest extends TestCase
{
    public function testEachTenantsCopyHasItsOwnKey(): void
    {
        [$ann, $bob] = [self::newKey(), self::newKey()];
        openssl_sign('{"a":1}', $signature, $ann, OPENSSL_ALGO_SHA256);
        $transport = new FakeTransport(['{"m_response":{"a":1},"sign":"' . bin2hex($signature) . '"}']);
        $client = $transport->gateway(profile: Profile::top(), verifier: new ReplyVerifier('sign', true, null));

        $this->assertEquals((object) ['a' => 1], $client->withOptions(self::trusting($ann))->call('m'));
        try {
            $client->call('m', options: self::trusting($bob));
            $this->fail("Ann's signature passed for Bob's.");
        } catch (UnreadableReplyException) {
            $this->assertFalse(openssl_error_string());
        }
        $this->expectExceptionMessage('There is no platform key');
        $client->call('m');
    }

    public function testAnUnsignedFailureIsFlaggedOnlyUnderAKey(): void
    {
        $transport = new FakeTransport(['{"error_response":{"code":11}}']);
        $client = $transport->gateway(profile: Profile::top(), verifier: new ReplyVerifier('sign', false, null));
        $flags = [];
        foreach ([null, self::trusting(self::newKey())] as $options) {
            try {
                $client->call('m', options: $options);
            } catch (GatewayException $error) {
                $flags[] = $error->unverified;
            }
        }

        $this->assertSame([false, true], $flags);
    }

    public function testAKeyIsRefusedWhereNoReplyIsSigned(): void
    {
        $this->expectException(RefusedException::class);
        $this->expectExceptionMessage('signs no replies');
        (new FakeTransport())->gateway()->call('m', options: self::trusting(self::newKey()));
    }

    private static function newKey(): \OpenSSLAsymmetricKey
    {
        return openssl_pkey_new(['private_key_bits' => 1024]);
    }

    private static function trusting(\OpenSSLAsymmetricKey $key): CallOptions
    {
        return new CallOptions(platformKey: openssl_pkey_get_details($key)['key']);
    }
}
