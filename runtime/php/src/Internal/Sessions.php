<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * Holds the one session that a provider's calls share.
 *
 * @internal
 */
final class Sessions
{
    private ?Secret $last = null;
    private bool $isGone = false;

    /** @param \Closure(string|null): string $provider */
    public function __construct(private readonly \Closure $provider)
    {
    }

    /** Asks only for a call that needs a session, so that the provider can log on through the same client. */
    public function current(bool $isNeeded): string
    {
        if ($this->last !== null && !$this->isGone) {
            return $this->last->reveal();
        }

        return $isNeeded ? $this->ask() : '';
    }

    /** Returns the session that replaces one that is gone. Another call may have got it already. */
    public function after(#[\SensitiveParameter] string $gone): string
    {
        $this->isGone = $this->isGone || $this->last?->reveal() === $gone;

        return $this->current(true);
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return [];
    }

    private function ask(): string
    {
        // A flag would take another fiber's call for the provider's own.
        foreach (\array_slice(debug_backtrace(), 1) as $frame) {
            if ($frame['function'] === __FUNCTION__ && ($frame['object'] ?? null) === $this) {
                throw new RefusedException('The session provider called a method that needs a session.');
            }
        }
        $gone = $this->last?->reveal();
        try {
            $session = ($this->provider)($gone);
        } catch (\Exception $failure) {
            $reason = str_replace($gone ?? [], '***', $failure->getMessage());

            throw new RefusedException("The session provider failed: $reason", $failure);
        }
        if (!\is_string($session) || Text::isBlank($session) || !Text::isValid($session)) {
            throw new RefusedException('The session provider must return a string of UTF-8 that is not empty.');
        }
        [$this->last, $this->isGone] = [new Secret($session), false];

        return $session;
    }
}
