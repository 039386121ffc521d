<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Number;
use Ropgen\Rop\ReplyRules;

/**
 * A path of ReplyRules. A key with a * must match one name alone, and never the start of the error's path.
 *
 * @internal
 */
final class ReplyPath
{
    /** @var list<array{string, string|null}> Each key, with its regular expression if it has a *. */
    private array $keys = [];

    private readonly string $errorKey;

    private function __construct(string $path, ReplyRules $rules)
    {
        foreach (explode('.', $path) as $key) {
            $this->keys[] = [$key, str_contains($key, '*') ? Text::wildcard($key) : null];
        }
        $this->errorKey = explode('.', $rules->error)[0];
    }

    public static function of(string $path, ReplyRules $rules): ?self
    {
        return $path === '' ? null : new self($path, $rules);
    }

    /**
     * @param (\Closure(string): bool)|null $skip Tells the names that a * is not to match.
     *
     * @return array{0: mixed, 1?: mixed} The last node that was searched, and the value if it is there.
     */
    public function find(mixed $root, ?\Closure $skip = null): array
    {
        $holder = $found = $root;
        foreach ($this->keys as $depth => [$key, $pattern]) {
            $holder = $found;
            if ($depth === 0 && $root instanceof XmlNode && $this->fits($root->name, $key, $pattern, null)) {
                continue;
            }
            $members = $holder instanceof XmlNode ? $holder->members() : (array) $holder;
            $names = $pattern === null ? [$key] : array_filter(
                array_keys($members),
                fn (int|string $name): bool => $this->fits("$name", $key, $pattern, $skip),
            );
            $hasMembers = $holder instanceof XmlNode || $holder instanceof \stdClass;
            if (!$hasMembers || \count($names) !== 1 || !\array_key_exists(reset($names), $members)) {
                return [$holder];
            }
            $found = $members[reset($names)];
        }

        return [$holder, $found];
    }

    /** @return array{mixed, string}|null The node that holds a single value, and the text of that. */
    public function findText(mixed $root): ?array
    {
        [$holder, $found] = $this->find($root) + [1 => null];
        if ($found instanceof XmlNode) {
            $found = $found->hasText() ? $found->generic() : null;
        }
        $found = \is_bool($found) ? ScalarWriter::generic($found) : $found;
        $isText = \is_string($found) || \is_int($found) || $found instanceof Number;

        return $isText ? [$holder, Text::strip((string) $found)] : null;
    }

    private function fits(string $name, string $key, ?string $pattern, ?\Closure $skip): bool
    {
        return $name === $key || ($pattern !== null && preg_match($pattern, $name) === 1
            && $name !== $this->errorKey && ($skip === null || !$skip($name)));
    }
}
