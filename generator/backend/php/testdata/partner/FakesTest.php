<?php

declare(strict_types=1);

namespace Partner;

use PHPUnit\Framework\TestCase;
use Shop\Client;
use Shop\Model;
use Shop\Rop;
use Shop\Service\BoxService;

final class FakesTest extends TestCase
{
    public function testEveryKindOfMethodIsMocked(): void
    {
        $client = $this->createMock(Client::class);
        $client->method('withOptions')->willReturnSelf();
        $client->box = $this->createMock(BoxService::class);
        $client->box->method('export')->willReturn(Rop\Download::fromString('a,b', 'text/csv'));
        $client->box->method('searchAll')->willReturnCallback(static fn () => yield new Model\Paging(sku: 'a'));
        $client->box->expects($this->once())->method('put');
        $boxes = $client->withOptions(new Rop\CallOptions(session: 's'))->box;

        $boxes->put(box: ['price' => '1']);
        self::assertSame('a,b', $boxes->export()->contents());
        self::assertSame('a', $boxes->searchAll()->current()->sku);
    }

    public function testACopyKeepsAFakeAndRenewsTheRest(): void
    {
        $client = new Client();
        $client->box = $this->createStub(BoxService::class);
        $real = $client->withOptions;
        $copy = $client->withOptions(new Rop\CallOptions(retries: 0));

        self::assertSame($client->box, $copy->box);
        self::assertNotSame($real, $copy->withOptions);
    }

    public function testARateLimitIsConstructed(): void
    {
        $error = new Rop\GatewayException(Rop\ErrorCode::APP_TOO_FAST, rateLimited: true, retryAfter: 3);

        self::assertSame([true, 3.0], [$error->isRateLimited(), $error->retryAfter()]);
    }
}
