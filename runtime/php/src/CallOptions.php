<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Secret;
use Ropgen\Rop\Internal\SessionCache;

/** Settings for one call or for a copy of the client, which override the client's. */
final class CallOptions
{
    /** @internal */
    public readonly ?Secret $session;

    /** @internal */
    public readonly ?Secret $extra;

    /** @internal */
    public readonly ?Secret $secret;

    /** @internal */
    public readonly ?Secret $headers;

    /** @internal */
    public readonly ?SessionCache $sessionCache;

    /**
     * @param string|null $session The user's session. An empty one means none, even if the client has one.
     * @param float|null $timeout Seconds allowed for each attempt.
     * @param array<array-key, string> $extra More parameters to sign and send.
     * @param (\Closure(Reply): void)|null $onReply Is given each reply as it came, unless the call is a download.
     * @param (\Closure(): bool)|null $isCancelled Is asked many times a second, and ends the call by returning true.
     * @param string|null $appKey Goes together with $secret. The client's session provider is then not used, and its
     *     fixed session only if this is the client's own key.
     * @param array<string, string> $headers Each replaces the client's of the same name. They are not signed.
     * @param (\Closure(): array{string, string})|null $credentialsProvider Gives each call its app key and secret.
     * @param (\Closure(string|null, string): string)|null $sessionProvider Is given the expired session, if any, and
     *     the app key, and returns a session. Calls with this object and the same app key share the answer.
     * @param (\Closure(Attempt): void)|null $observer Is told of each attempt, after the client's observers.
     * @param string|null $platformKey The platform's RSA public key. It is refused unless the platform signs replies.
     *
     * @throws RefusedException if the settings don't go together
     */
    public function __construct(
        #[\SensitiveParameter] ?string $session = null,
        public readonly ?float $timeout = null,
        public readonly ?string $locale = null,
        #[\SensitiveParameter] array $extra = [],
        public readonly ?\Closure $onReply = null,
        public readonly ?\Closure $isCancelled = null,
        public readonly ?string $appKey = null,
        #[\SensitiveParameter] ?string $secret = null,
        public readonly ?int $retries = null,
        #[\SensitiveParameter] array $headers = [],
        public readonly ?\Closure $credentialsProvider = null,
        ?\Closure $sessionProvider = null,
        public readonly ?\Closure $observer = null,
        #[\SensitiveParameter] public readonly ?string $platformKey = null,
    ) {
        if (isset($appKey, $credentialsProvider) || isset($secret, $credentialsProvider)) {
            throw new RefusedException('Pass appKey and secret, or credentialsProvider, but not both.');
        }
        if (isset($appKey) !== isset($secret)) {
            throw new RefusedException('Pass appKey and secret together.');
        }
        if (isset($session, $sessionProvider)) {
            throw new RefusedException('Pass session or sessionProvider, but not both.');
        }
        if ($retries !== null && $retries < 0) {
            throw new RefusedException('retries must be 0 or more.');
        }
        $this->secret = $secret === null ? null : new Secret($secret);
        $this->headers = $headers === [] ? null : new Secret($headers);
        $this->sessionCache = $sessionProvider === null ? null : new SessionCache($sessionProvider);
        $this->session = $session === null ? null : new Secret($session);
        $this->extra = $extra === [] ? null : new Secret($extra);
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        // The closures are left out, because a dump would show the secrets that they captured.
        return ['session' => $this->session, 'timeout' => $this->timeout, 'locale' => $this->locale];
    }
}
