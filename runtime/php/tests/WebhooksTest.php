<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Digest;
use Ropgen\Rop\Internal\WebhookReceiver;
use Ropgen\Rop\Internal\WebhookRules;
use Ropgen\Rop\Profile;
use Ropgen\Rop\SignatureRules;
use Ropgen\Rop\WebhookException;

/** The conformance tests have the rules. These are about what PHP's servers and frameworks give a handler. */
final class WebhooksTest extends TestCase
{
    public function testAListedHeaderIsFoundAfterItsUnderscoreBecameAHyphen(): void
    {
        $headers = ['Signed' => 'shop_id', 'Shop-Id' => ['7'], 'Sign' => strtoupper(md5('secretshop_id7'))];
        [$event] = self::receiver()->parse('/', $headers, '');

        $this->assertEquals((object) ['shop_id' => '7'], $event['data']);
    }

    public function testAParsedBodyIsRefused(): void
    {
        $this->expectException(WebhookException::class);
        $this->expectExceptionMessage('keep the raw body');
        self::receiver()->parse('/', [], ['shop_id' => '7']);
    }

    private static function receiver(): WebhookReceiver
    {
        $signature = new SignatureRules('{secret}{pairs}');
        $rules = new WebhookRules('header:Sign', Digest::Md5, $signature, headerList: 'Signed');

        return new WebhookReceiver($rules, new Profile(), secret: 'secret');
    }
}
