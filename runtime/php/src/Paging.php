<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * Yields the items of every page, with keys that count on from page to page.
 *
 * @internal
 */
final class Paging
{
    /**
     * Each is a path of property names into the result.
     *
     * @param list<string> $items
     * @param list<string>|null $total
     * @param list<string>|null $more
     * @param list<string>|null $next
     */
    public function __construct(
        private readonly array $items,
        private readonly ?array $total = null,
        private readonly ?array $more = null,
        private readonly ?array $next = null,
        private readonly int $firstPage = 1,
    ) {
    }

    /** @param \Closure(int): mixed $fetch */
    public function byPage(?int $page, \Closure $fetch): \Generator
    {
        $page = max($page ?? $this->firstPage, $this->firstPage);

        return $this->run($fetch, $page, 0, static fn (int $page): int => $page + 1);
    }

    /** @param \Closure(int): mixed $fetch */
    public function byOffset(?int $offset, \Closure $fetch): \Generator
    {
        $offset = max($offset ?? 0, 0);

        return $this->run($fetch, $offset, $offset, static fn (int $offset, int $size): int => $offset + $size);
    }

    /** @param \Closure(int|string|null): mixed $fetch */
    public function byCursor(int|string|null $cursor, \Closure $fetch): \Generator
    {
        $seen = [];

        return $this->run($fetch, $cursor, 0, function (mixed $cursor, int $size, mixed $result) use (&$seen): mixed {
            $seen[$cursor ?? ''] = true;
            $next = self::at($result, $this->next);

            return match (true) {
                \in_array($next, [null, '', 0], true) => null,
                isset($seen[$next]) => throw new UnreadableReplyException('it repeats a cursor of the pages', 200),
                default => $next,
            };
        });
    }

    /** @param \Closure $advance Is given a page's place, size and result, and returns the next place or null. */
    private function run(\Closure $fetch, int|string|null $place, int $count, \Closure $advance): \Generator
    {
        do {
            $result = $fetch($place);
            $items = self::at($result, $this->items) ?? [];
            foreach ($items as $item) {
                yield $item;
            }
            $count += \count($items);
            // Some gateways give 0 or -1 for a total that they didn't count.
            $total = self::at($result, $this->total) ?? 0;
            $isLast = $items === [] || self::at($result, $this->more) === false || ($total > 0 && $count >= $total);
        } while (!$isLast && ($place = $advance($place, \count($items), $result)) !== null);
    }

    /** @param list<string>|null $path */
    private static function at(mixed $value, ?array $path): mixed
    {
        return $path === null ? null : array_reduce($path, static fn ($owner, $name) => $owner?->$name, $value);
    }
}
