<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Model;
use Ropgen\Rop\Type;

/**
 * Keeps a call's secret, sessions and passwords out of error messages.
 *
 * @internal
 */
final class Masking
{
    /** Replaces each secret with ***, whether it is written as it is or escaped for a URL, JSON, XML or HTML. */
    public static function text(Call $call, string $text, #[\SensitiveParameter] string $otherSecret = ''): string
    {
        $secrets = [$call->secret, $call->session, $call->expiredSession ?? '', $otherSecret];
        foreach ($call->method->params as $index => $field) {
            self::collectPasswords($field->type, $call->values[$index], false, $secrets);
        }
        $masks = array_fill_keys(array_merge(...array_map(self::spellings(...), $secrets)), '***');
        unset($masks['']);
        // A short secret also occurs inside ordinary words, so it is masked only where it stands alone.
        $short = array_filter($masks, static fn (int|string $key): bool => \strlen("$key") < 4, ARRAY_FILTER_USE_KEY);
        $text = strtr($text, array_diff_key($masks, $short));
        krsort($short, SORT_STRING);
        $any = implode('|', array_map(static fn (int|string $key) => preg_quote("$key", '/'), array_keys($short)));

        return $short === [] ? $text : (string) preg_replace("/(?<![A-Za-z0-9])(?:$any)(?![A-Za-z0-9])/", '***', $text);
    }

    /** Masks the messages of an exception and its causes in place, since printing an exception prints them all. */
    public static function exception(Call $call, \Throwable $error, #[\SensitiveParameter] string $other = ''): void
    {
        for (; $error !== null; $error = $error->getPrevious()) {
            $message = self::text($call, $error->getMessage(), $other);
            (new \ReflectionProperty($error, 'message'))->setValue($error, $message);
        }
    }

    /** Returns the masked start of a body. The result's passwords are unknown, so it stops where one could begin. */
    public static function excerpt(Call $call, string $body): string
    {
        $start = $safe = substr($body, 0, 64 * 1024);
        foreach (self::passwordNames($call->method->result, ['']) as $name) {
            $at = strpos($safe, $name);
            $safe = $at === false ? $safe : substr($safe, 0, $at);
        }
        // Masking first can hide a name, and cutting first can leave half a secret. Only what both agree on is kept.
        $masked = self::text($call, $start);

        return Text::excerpt(substr($masked, 0, strspn($masked ^ self::text($call, $safe), "\0")));
    }

    /** @return list<string> */
    private static function spellings(#[\SensitiveParameter] string $secret): array
    {
        return [
            $secret,
            rawurlencode($secret),
            urlencode($secret),
            htmlspecialchars($secret, ENT_NOQUOTES, 'UTF-8'),
            htmlspecialchars($secret, ENT_COMPAT, 'UTF-8'),
            htmlspecialchars($secret, ENT_QUOTES, 'UTF-8'),
            substr((string) json_encode($secret), 1, -1),
            substr((string) json_encode($secret, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES), 1, -1),
        ];
    }

    /**
     * @param list<string> $names The names that a value of this type has in a reply.
     * @param array<string, true> $seen The classes that were visited, since a model may contain itself.
     *
     * @return list<string> The names of the password fields at any depth.
     */
    private static function passwordNames(?Type $type, array $names, array &$seen = []): array
    {
        if ($type === null || $type->secret) {
            return $type === null ? [] : $names;
        }
        if ($type->class === null || isset($seen[$type->class])) {
            return self::passwordNames($type->item, $names, $seen);
        }
        $seen[$type->class] = true;
        $found = [];
        foreach ($type->fields() as $field) {
            $names = [$field->name, $field->xmlName, $field->xmlItem];
            array_push($found, ...self::passwordNames($field->type, $names, $seen));
        }

        return $found;
    }

    /** @param list<string> $passwords */
    private static function collectPasswords(Type $type, mixed $value, bool $isPassword, array &$passwords): void
    {
        $isPassword = $isPassword || $type->secret;
        if ($value instanceof Model) {
            foreach ($type->fields() as $property => $field) {
                self::collectPasswords($field->type, $value->$property, false, $passwords);
            }
        } elseif (\is_array($value) && $type->item !== null) {
            foreach ($value as $item) {
                self::collectPasswords($type->item, $item, $isPassword, $passwords);
            }
        } elseif ($isPassword && (\is_string($value) || \is_int($value))) {
            $passwords[] = (string) $value;
        }
    }
}
