<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;
use Ropgen\Rop\ReplyRules;

/**
 * Checks the signature of a reply. Only the SDK of a platform that signs its replies has this class.
 *
 * @internal
 */
final class ReplyVerifier
{
    private readonly ?PlatformKey $key;

    /**
     * @param string $member The name of the signature in a reply.
     * @param bool $needsKey Whether a call with no key is refused. Otherwise its reply is not checked.
     * @param string|null $key Defaults to ROP_PLATFORM_KEY.
     *
     * @throws RefusedException if the key is empty, or is not an RSA public key
     */
    public function __construct(
        private readonly string $member,
        private readonly bool $needsKey,
        #[\SensitiveParameter] ?string $key,
    ) {
        $key ??= Settings::environment('ROP_PLATFORM_KEY');
        $this->key = $key === null ? null : PlatformKey::of($key);
    }

    /** @throws RefusedException */
    public function withKey(#[\SensitiveParameter] string $key): self
    {
        return new self($this->member, $this->needsKey, $key);
    }

    /**
     * Returns null if replies go unchecked. A missing key is refused only now, as each tenant's copy may bring its own.
     *
     * @throws RefusedException
     */
    public function ifEnabled(): ?self
    {
        if ($this->key === null && $this->needsKey) {
            throw new RefusedException(PlatformKey::MISSING);
        }

        return $this->key === null ? null : $this;
    }

    /**
     * Returns the reply's JSON with only what is signed, or null for a gateway's error that has no signature.
     *
     * @throws ValueFault if it is any other reply without the right signature
     */
    public function signedPart(Call $call, string $text): ?string
    {
        $root = match (true) {
            $text === '' => null,
            str_starts_with($text, '<') => XmlParser::parse($text),
            default => JsonParser::parse($text),
        };
        $signature = $root instanceof \stdClass ? ReplyPath::text(((array) $root)[$this->member] ?? null) ?? '' : '';
        if ($signature === '') {
            // A gateway can't sign every failure, such as that of an unknown app. Refusing those would hide the cause.
            return GatewayErrors::find($call, $root) === null ? throw new ValueFault('has no signature') : null;
        }
        $rules = $call->profile->reply;
        $members = self::membersAsWritten($text);
        $name = self::nameAt($rules, $rules->error, array_diff($members, ['null']))
            ?? self::nameAt($rules, $rules->result, $members);
        if ($name === null || !$this->key->verifies($members[$name], $signature, $call->profile->signature->output)) {
            throw new ValueFault("has a wrong signature: check that the platform key is not this app's own public key");
        }
        // Nothing else is signed, so nothing else is read, but for a request id to quote in an error.
        $keptNames = array_flip([$name, ...explode('|', $rules->requestId)]);
        $kept = [];
        foreach (array_intersect_key($members, $keptNames) as $key => $json) {
            $kept[] = json_encode("$key") . ":$json";
        }

        return '{' . implode(',', $kept) . '}';
    }

    /**
     * Returns the name of the one member of the root that a path leads to.
     *
     * @param array<array-key, string> $members
     */
    private static function nameAt(ReplyRules $rules, string $path, array $members): ?string
    {
        $names = array_map(strval(...), array_keys($members));

        return $path === '' ? null : ReplyPath::find($rules, $path, (object) array_combine($names, $names))[1] ?? null;
    }

    /**
     * Returns the text of each value by its name, given a valid JSON object that is not empty.
     *
     * @return array<array-key, string>
     *
     * @throws ValueFault
     */
    private static function membersAsWritten(string $json): array
    {
        // In this copy every quote starts or ends a string, and the offsets are the same.
        $plain = strtr($json, ['\\\\' => '__', '\\"' => '__']);
        $members = [];
        $name = '';
        $depth = $start = 1;
        for ($at = $start; $depth > 0; $at++) {
            $at += strcspn($plain, '"{}[]:,', $at);
            $mark = $plain[$at];
            if ($mark === '"') {
                $at = strpos($plain, '"', $at + 1);
            } elseif ($depth === 1 && $mark === ':') {
                $name = JsonParser::parse(substr($json, $start, $at - $start));
                $start = $at + 1;
            } elseif ($depth === 1 && ($mark === ',' || $mark === '}')) {
                $members[$name] = isset($members[$name])
                    ? throw new ValueFault('has a repeated name, so its signature may be for another copy')
                    : trim(substr($json, $start, $at - $start), Text::SPACE);
                $start = $at + 1;
            }
            $depth += ['{' => 1, '[' => 1, '}' => -1, ']' => -1][$mark] ?? 0;
        }

        return $members;
    }
}
