<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Paging;
use Ropgen\Rop\UnreadableReplyException;

final class PagingTest extends TestCase
{
    /** @dataProvider runs */
    public function testARun(string $by, mixed $start, array $pages, array $items, string $error = ''): void
    {
        $paging = new Paging(items: ['items'], total: ['total'], more: ['more'], next: ['next']);
        $fetch = static function () use (&$pages): object {
            return (object) ((array_shift($pages) ?? self::fail('One page too many was asked for.'))
                + ['items' => null, 'total' => null, 'more' => null, 'next' => null]);
        };
        [$yielded, $message] = self::drain($paging->$by($start, $fetch, 2));

        self::assertSame([$items, []], [$yielded, $pages]);
        self::assertMatchesRegularExpression($error === '' ? '/^$/' : "/$error/", $message);
    }

    public static function runs(): array
    {
        $full = ['items' => [1, 2]];
        $empty = array_map(static fn (int $next): array => ['more' => true, 'next' => $next], range(1, 100));

        return [
            'the page number is ignored' => ['byPage', null, [$full, $full], [1, 2], 'repeats'],
            'it wraps around' => ['byPage', null, [$full, ['items' => [3, 4]], $full], [1, 2, 3, 4], 'repeats'],
            'a short page repeats' => ['byPage', null, [$full, ['items' => [3]], ['items' => [3]]], [1, 2, 3]],
            'it promised more' => ['byPage', null, [['items' => [3], 'more' => true], ['items' => [3]]], [3], 'repeat'],
            'a short page ends nothing' => ['byPage', null, [['items' => [1]], ['items' => [2]], []], [1, 2]],
            'short of the total' => ['byPage', null, [$full + ['total' => 5], []], [1, 2], '2 .* 5.*estimate'],
            'a later page is not short' => ['byPage', 2, [$full + ['total' => 5], []], [1, 2]],
            'the total is too low' => ['byPage', 1, [$full + ['total' => 1], ['items' => [3]], []], [1, 2, 3]],
            'an offset counts' => ['byOffset', 3, [$full + ['total' => 5]], [1, 2]],
            'an offset is stuck' => ['byOffset', null, [['more' => true]], [], 'empty'],
            '99 empty pages' => ['byCursor', null, [...array_slice($empty, 1), $full], [1, 2]],
            '100 empty pages' => ['byCursor', null, $empty, [], 'empty'],
            'more with no cursor' => ['byCursor', null, [$full + ['more' => true]], [1, 2], 'cursor'],
            'the first cursor again' => ['byCursor', 'a', [$full + ['next' => 'a']], [1, 2], 'cursor'],
            'a given cursor is not short' => ['byCursor', 'a', [$full + ['total' => 5]], [1, 2]],
            'an empty cursor is none' => ['byCursor', '', [$full + ['total' => 5]], [1, 2], 'estimate'],
        ];
    }

    public function testPagesAreComparedByValue(): void
    {
        $shared = new Account(pin: '1');
        $pages = [
            [$shared, $shared, ['a' => 1, 'b' => new \DateTimeImmutable('@1')]],
            [$shared, $shared, ['a' => 1, 'b' => new \DateTimeImmutable('@2')]],
            [new Account(pin: '1'), new Account(pin: '1'), ['b' => new \DateTimeImmutable('@1'), 'a' => 1]],
        ];
        [$items, $message] = self::drain((new Paging([]))->byPage(null, static fn (int $n) => $pages[$n - 1] ?? []));

        self::assertCount(6, $items);
        self::assertStringContainsString('repeats', $message);
    }

    public function testAGatewayThatMisbehavesAtRandomLosesNoItemInSilence(): void
    {
        mt_srand(20);
        $completed = 0;
        for ($run = 0; $run < 500; $run++) {
            $all = range(1, mt_rand(1, 12));
            $pages = array_chunk($all, 3);
            $fetch = static fn (int $page): object => (object) [
                'total' => count($all),
                'items' => match (mt_rand(0, 9)) {
                    0 => [],
                    1 => $pages[mt_rand(0, min($page, count($pages)) - 1)],
                    default => $pages[$page - 1] ?? [],
                },
            ];
            [$items, $message] = self::drain((new Paging(['items'], ['total']))->byPage(null, $fetch, 3));

            self::assertSame($message === '' ? $all : array_slice($all, 0, count($items)), $items);
            $completed += (int) ($message === '');
        }
        self::assertGreaterThan(200, $completed);
    }

    /** @return array{list<mixed>, string} The items, and the message of the failure if there was one. */
    private static function drain(\Generator $generator): array
    {
        $items = [];
        try {
            foreach ($generator as $key => $item) {
                $items[$key] = $item;
            }
        } catch (UnreadableReplyException $error) {
            return [$items, $error->getMessage()];
        }

        return [$items, ''];
    }
}
