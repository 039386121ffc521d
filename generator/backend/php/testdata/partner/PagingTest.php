<?php

declare(strict_types=1);

namespace Partner;

use PHPUnit\Framework\TestCase;
use Shop\Client;
use Shop\Rop;

/** The page number of box.sweep is two objects deep, and this gateway repeats its last page. */
final class PagingTest extends TestCase implements Rop\Transport
{
    /** @var list<string> */
    private array $sent = [];

    public function send(Rop\HttpRequest $request): Rop\HttpResponse
    {
        parse_str($request->body, $params);
        $this->sent[] = $params['page'];

        return new Rop\HttpResponse(200, [], [json_decode($params['page'])->window->page_no === 1 ? '[1,2]' : '[3]']);
    }

    public function testMissingObjectsAreMadeAndTheDefaultSizeCounts(): void
    {
        self::assertSame([1, 2, 3], iterator_to_array((new Client(transport: $this))->box->sweepAll()));
        self::assertSame('{"window":{"page_no":3}}', end($this->sent));
    }

    public function testTheRestOfTheRequestIsKeptAndItsSizeCounts(): void
    {
        $page = ['shop' => 'main', 'window' => ['pageNo' => 2, 'pageSize' => 1]];

        $this->expectExceptionMessage('repeats');
        try {
            iterator_to_array((new Client(transport: $this))->box->sweepAll(page: $page));
        } finally {
            $sent = static fn (int $page): string => '{"shop":"main","window":{"page_no":' . $page . ',"page_size":1}}';
            self::assertSame([$sent(2), $sent(3)], $this->sent);
        }
    }
}
