<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * Yields the items of every page, and throws if the gateway's pages would lose or repeat any.
 *
 * Only an SDK that has a method with pages has this class.
 *
 * @internal
 */
final class Paging
{
    private const MAX_EMPTY_PAGES = 100;

    /**
     * Each array is a path of property names into the result.
     *
     * @param list<string> $items
     * @param list<string>|null $total
     * @param list<string>|null $more
     * @param list<string>|null $next
     * @param int $defaultSize How many items a page has if the request doesn't say, or 0 if that is unknown.
     */
    public function __construct(
        private readonly array $items,
        private readonly ?array $total = null,
        private readonly ?array $more = null,
        private readonly ?array $next = null,
        private readonly int $firstPage = 1,
        private readonly int $defaultSize = 0,
    ) {
    }

    /**
     * Returns a copy of a model with one value set, and makes the models on the path that are missing.
     *
     * @template T of Model
     *
     * @param class-string<T> $class
     * @param T|null $model
     * @param non-empty-list<string> $path
     *
     * @return T
     */
    public static function with(string $class, ?Model $model, array $path, int|string|null $value): Model
    {
        $fields = Type::fieldsOf($class);
        $arguments = $model === null ? [] : array_intersect_key(get_object_vars($model), $fields);
        $property = array_shift($path);
        $arguments[$property] = $path === []
            ? $value
            : self::with($fields[$property]->type->class, $arguments[$property] ?? null, $path, $value);

        return new $class(...$arguments);
    }

    /** @param \Closure(int): mixed $fetch */
    public function byPage(?int $page, \Closure $fetch, ?int $size = null): \Generator
    {
        $page = max($page ?? $this->firstPage, $this->firstPage);
        $nextPage = static fn (int $page): int => $page + 1;

        return $this->run($fetch, $page, $nextPage, $size, skipped: $page === $this->firstPage ? 0 : null);
    }

    /** @param \Closure(int): mixed $fetch */
    public function byOffset(?int $offset, \Closure $fetch, ?int $size = null): \Generator
    {
        $offset = max($offset ?? 0, 0);
        $nextOffset = static fn (int $offset, int $length): int => $length > 0
            ? $offset + $length
            : throw self::failure('it is an empty page that promises more, so the offset cannot advance');

        return $this->run($fetch, $offset, $nextOffset, $size, skipped: $offset);
    }

    /** @param \Closure(int|string|null): mixed $fetch */
    public function byCursor(int|string|null $cursor, \Closure $fetch, ?int $size = null): \Generator
    {
        $seen = [];
        $nextCursor = function (int|string|null $cursor, int $length, mixed $result) use (&$seen): int|string|null {
            $seen[$cursor ?? ''] = true;
            $next = self::at($result, $this->next);
            if (self::isCursor($next)) {
                return isset($seen[$next]) ? throw self::failure('it has the cursor of an earlier page') : $next;
            }

            return self::at($result, $this->more) ? throw self::failure('it promises more, but has no cursor') : null;
        };

        return $this->run($fetch, $cursor, $nextCursor, $size, skipped: self::isCursor($cursor) ? null : 0);
    }

    /**
     * @param int|string|null $position The first page's number, offset or cursor.
     * @param \Closure $advance Is given a page's position, length and result, and returns the next position or null.
     * @param int|null $skipped How many items come before the first page, or null if that is unknown.
     */
    private function run(
        \Closure $fetch,
        int|string|null $position,
        \Closure $advance,
        ?int $size,
        ?int $skipped,
    ): \Generator {
        $count = $skipped ?? 0;
        $total = $length = $emptyPages = 0;
        $more = null;
        $seenPages = [];
        while (true) {
            $result = $fetch($position);
            $items = self::at($result, $this->items) ?? [];
            $digest = hash('sha256', serialize(self::canonical($items)), binary: true);
            if ($items !== [] && isset($seenPages[$digest])) {
                // Some gateways answer past the end with a page that they gave before. That follows a short page.
                if ($length < ($size ?? $this->defaultSize) && $more !== true) {
                    break;
                }
                throw self::failure('it repeats an earlier page, as if the page number, offset or cursor were ignored');
            }
            $seenPages[$digest] = true;
            // Unlike "yield from", this keeps the keys counting on from page to page.
            foreach ($items as $item) {
                yield $item;
            }
            $length = \count($items);
            $count += $length;
            // Some gateways give 0 or -1 for a total that they didn't count.
            $total = max(self::at($result, $this->total) ?? 0, 0) ?: $total;
            $more = self::at($result, $this->more);
            // A count beyond the total shows that the total is wrong, so only an equal one ends the run.
            if ($more === false || ($total > 0 && $count === $total) || ($length === 0 && $more !== true)) {
                break;
            }
            $position = $advance($position, $length, $result);
            if ($position === null) {
                break;
            }
            $emptyPages = $length === 0 ? $emptyPages + 1 : 0;
            if ($emptyPages === self::MAX_EMPTY_PAGES) {
                throw self::failure("it is the last of $emptyPages empty pages in a row");
            }
        }
        if ($skipped !== null && $count < $total) {
            throw self::failure(
                "the pages ended after $count items, but their total is $total. "
                . 'If that is an estimate, drop total from x-rop-paging'
            );
        }
    }

    /** Returns plain data that serializes alike for equal values, whatever their objects' identity or keys' order. */
    private static function canonical(mixed $value): mixed
    {
        if (!\is_array($value) && !\is_object($value)) {
            // The setting serialize_precision could round two floats to the same text.
            return \is_float($value) ? ['float' => pack('d', $value)] : $value;
        }
        $parts = array_map(self::canonical(...), $value instanceof Model ? get_object_vars($value) : (array) $value);
        ksort($parts, SORT_STRING);

        return $parts;
    }

    private static function isCursor(int|string|null $cursor): bool
    {
        return !\in_array($cursor, [null, '', 0], true);
    }

    /** @param list<string>|null $path */
    private static function at(mixed $value, ?array $path): mixed
    {
        return $path === null ? null : array_reduce($path, static fn ($owner, $name) => $owner?->$name, $value);
    }

    private static function failure(string $reason): UnreadableReplyException
    {
        return new UnreadableReplyException($reason, 200);
    }
}
