<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Number;
use Ropgen\Rop\ReplyRules;

/**
 * Follows the paths of ReplyRules through a parsed reply.
 *
 * @internal
 */
final class ReplyPath
{
    /**
     * A key with a * must match exactly one name, and it never matches the first key of the error's path.
     *
     * @param (\Closure(string): bool)|null $skip Returns true for other names that a * must not match.
     *
     * @return array{0: mixed, 1?: mixed} The last node that was searched, and the value if it is there.
     */
    public static function find(ReplyRules $rules, string $path, mixed $root, ?\Closure $skip = null): array
    {
        $holder = $found = $root;
        foreach (\explode('.', $path) as $depth => $key) {
            $holder = $found;
            // The name of an XML root may stand for the first key.
            if ($depth === 0 && $root instanceof XmlNode && self::matching($rules, $key, [$root->name], null)) {
                continue;
            }
            $members = $holder instanceof XmlNode ? $holder->members() : (array) $holder;
            $names = \str_contains($key, '*') ? self::matching($rules, $key, \array_keys($members), $skip) : [$key];
            $hasMembers = $holder instanceof XmlNode || $holder instanceof \stdClass;
            if (!$hasMembers || \count($names) !== 1 || !\array_key_exists($names[0], $members)) {
                return [$holder];
            }
            $found = $members[$names[0]];
        }

        return [$holder, $found];
    }

    /** @return array{mixed, string}|null The node that holds a status and the status's text, if the reply has it. */
    public static function status(ReplyRules $rules, string $path, mixed $root): ?array
    {
        [$holder, $found] = ($path === '' ? [null] : self::find($rules, $path, $root)) + [1 => null];
        $text = self::text(XmlNode::toGeneric($found));

        return $text === null ? null : [$holder, Text::strip($text)];
    }

    /** Returns the text of a generic value, or null for a null, a list or an object. */
    public static function text(mixed $value): ?string
    {
        return match (true) {
            \is_string($value), \is_int($value), $value instanceof Number => (string) $value,
            \is_scalar($value) => var_export($value, true),
            default => null,
        };
    }

    /**
     * @param list<array-key> $names
     *
     * @return list<array-key>
     */
    private static function matching(ReplyRules $rules, string $key, array $names, ?\Closure $skip): array
    {
        $matching = [];
        foreach (\preg_grep(Text::wildcard($key), $names) as $name) {
            $isErrorKey = "$name" === \strstr("$rules->error.", '.', true);
            if ("$name" === $key || (!$isErrorKey && ($skip === null || !$skip("$name")))) {
                $matching[] = $name;
            }
        }

        return $matching;
    }
}
