<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * Asks a session provider, and keeps each answer under the app key that it was asked for.
 *
 * @internal
 */
final class SessionCache
{
    private const MAX_APP_KEYS = 1024;

    /** @var array<array-key, array{session: Secret, expired: bool, logon: int}> The least recently used is first. */
    private array $entries = [];

    /** Logons are numbered as they start, because those of different fibers can end in any order. */
    private int $logons = 0;

    public function __construct(private readonly \Closure $provider)
    {
    }

    /**
     * Returns the session of the call's app key.
     *
     * A call that needs no session gets '' if none is kept, so the provider can log on through the same client.
     *
     * @throws RefusedException if the provider fails
     */
    public function get(Call $call, bool $isNeeded): string
    {
        $entry = $this->entries[$call->appKey] ?? null;
        if ($entry === null || $entry['expired']) {
            return $isNeeded ? $this->logOn($call, $entry === null ? null : $entry['session']->reveal()) : '';
        }
        $this->keep($call->appKey, $entry);

        return $entry['session']->reveal();
    }

    /** Marks the session that a call sent as expired, unless another call has replaced it already. */
    public function expire(Call $call): void
    {
        if (($this->entries[$call->appKey]['session'] ?? null)?->reveal() === $call->session) {
            $this->entries[$call->appKey]['expired'] = true;
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return [];
    }

    private function logOn(Call $call, #[\SensitiveParameter] ?string $expired): string
    {
        // The stack shows whether the provider itself made this call. A flag would also catch other fibers' calls.
        foreach (\array_slice(debug_backtrace(), 1) as $frame) {
            $isLogon = $frame['function'] === __FUNCTION__ && ($frame['object'] ?? null) === $this;
            if ($isLogon && $frame['args'][0]->appKey === $call->appKey) {
                throw new RefusedException('The session provider called a method that needs a session.');
            }
        }
        $logon = ++$this->logons;
        try {
            $session = $this->takesAppKey() ? ($this->provider)($expired, $call->appKey) : ($this->provider)($expired);
        } catch (\Exception $failure) {
            Masking::exception($call, $failure, $expired ?? '');
            throw new RefusedException("The session provider failed: {$failure->getMessage()}", $failure);
        }
        if (!\is_string($session) || Text::isBlank($session) || !Text::isValid($session)) {
            throw new RefusedException('The session provider must return a string of UTF-8 that is not empty.');
        }
        if ($logon > ($this->entries[$call->appKey]['logon'] ?? 0)) {
            $this->keep($call->appKey, ['session' => new Secret($session), 'expired' => false, 'logon' => $logon]);
        }

        return $session;
    }

    /** An optional second parameter may have a purpose of its own, so it gets the app key only if it is so named. */
    private function takesAppKey(): bool
    {
        $second = (new \ReflectionFunction($this->provider))->getParameters()[1] ?? null;

        return $second !== null && (!$second->isOptional() || $second->name === 'appKey');
    }

    /** @param array{session: Secret, expired: bool, logon: int} $entry */
    private function keep(string $appKey, array $entry): void
    {
        unset($this->entries[$appKey]);
        $this->entries[$appKey] = $entry;
        if (\count($this->entries) > self::MAX_APP_KEYS) {
            unset($this->entries[array_key_first($this->entries)]);
        }
    }
}
