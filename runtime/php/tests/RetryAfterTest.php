<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\HttpResponse;
use Ropgen\Rop\UnreadableReplyException;

final class RetryAfterTest extends TestCase
{
    public function testEachFormOfAnHttpDateIsReadAsUtc(): void
    {
        $zone = date_default_timezone_get();
        date_default_timezone_set('Asia/Shanghai');
        try {
            $dates = ['Sat, 06 Nov 2060 08:49:37 GMT', 'Saturday, 06-Nov-60 08:49:37 GMT', 'Sat Nov  6 08:49:37 2060'];
            foreach ($dates as $date) {
                self::assertEqualsWithDelta(gmmktime(8, 49, 37, 11, 6, 2060) - time(), self::wait($date), 600, $date);
            }
        } finally {
            date_default_timezone_set($zone);
        }
    }

    public function testAPastDateIsNoWaitAndOtherTextIsIgnored(): void
    {
        self::assertSame(0.0, self::wait('Sunday, 06-Nov-94 08:49:37 GMT'));
        self::assertSame([null, null, null], array_map(self::wait(...), ['next week', '-1', "Sat, \0"]));
    }

    private static function wait(string $header): ?float
    {
        $transport = new FakeTransport([new HttpResponse(503, ['retry-after' => $header], [])]);
        try {
            $transport->gateway(retries: 0)->call('m');
        } catch (UnreadableReplyException $error) {
            return $error->retryAfter();
        }
        self::fail('The call succeeded.');
    }
}
