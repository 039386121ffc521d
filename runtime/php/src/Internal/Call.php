<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\CancelledException;
use Ropgen\Rop\Method;
use Ropgen\Rop\Profile;
use Ropgen\Rop\RefusedException;

/**
 * One call, with the credentials and the session that its attempts send.
 *
 * @internal
 */
final class Call
{
    public readonly Calendar $calendar;

    /** This is null unless the call's replies must be signed. */
    public readonly ?ReplyVerifier $verifier;

    public string $appKey = '';
    public string $secret = '';
    public string $session = '';

    /** The session that the gateway rejected, once this call has replaced it. */
    public ?string $expiredSession = null;

    /** Sending the call again with a new session doesn't count as a retry. */
    public int $retriesUsed = 0;

    /**
     * @param list<mixed> $values One for each of the method's parameters.
     * @param Profile $profile The method's own, or else the client's.
     *
     * @throws RefusedException if a provider fails, or a key that the call needs is missing
     */
    public function __construct(
        public readonly Method $method,
        public readonly array $values,
        public readonly Settings $settings,
        public readonly Profile $profile,
    ) {
        $this->calendar = Calendar::of($profile);
        $this->verifier = $settings->verifier?->ifEnabled();
        if ($settings->credentialsProvider === null) {
            $this->appKey = $settings->appKey;
            $this->secret = $settings->secret?->reveal() ?? '';
        } else {
            [$this->appKey, $this->secret] = $this->askForCredentials($settings->credentialsProvider);
        }
        $this->session = $settings->sessionCache?->get($this, $method->needsSession)
            ?? $settings->fixedSession?->get($this)
            ?? '';
    }

    /** @throws RefusedException if the session provider fails */
    public function renewSession(): void
    {
        $this->expiredSession = $this->session;
        $this->settings->sessionCache->expire($this);
        $this->session = $this->settings->sessionCache->get($this, isNeeded: true);
    }

    /** @throws CancelledException */
    public function stopIfCancelled(): void
    {
        if ($this->settings->isCancelled !== null && ($this->settings->isCancelled)()) {
            throw new CancelledException();
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['method' => $this->method->name];
    }

    /** @return array{string, string} The app key and the secret. */
    private function askForCredentials(\Closure $provider): array
    {
        try {
            $pair = $provider();
        } catch (\Exception $failure) {
            Masking::exception($this, $failure, $this->settings->fixedSession?->session->reveal() ?? '');
            throw new RefusedException("The credentials provider failed: {$failure->getMessage()}", $failure);
        }

        return \is_array($pair) && \is_string($pair[0] ?? null) && \is_string($pair[1] ?? null) && $pair[0] !== ''
            ? [$pair[0], $pair[1]]
            : throw new RefusedException('The credentials provider must return [$appKey, $secret], with a key.');
    }
}
