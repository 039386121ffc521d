<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Secret;

/** Settings for one call, which override the client's. */
final class CallOptions
{
    /** @internal */
    public readonly ?Secret $session;

    /** @internal */
    public readonly ?Secret $extra;

    /**
     * @param string|null $session The user's session. An empty one means none, even if the client has one.
     * @param float|null $timeout Seconds allowed for each attempt.
     * @param array<array-key, string> $extra More parameters to sign and send.
     * @param (\Closure(Reply): void)|null $onReply Is given each reply as it came, unless the call is a download.
     * @param (\Closure(): bool)|null $isCancelled Is asked many times a second, and ends the call by returning true.
     */
    public function __construct(
        #[\SensitiveParameter] ?string $session = null,
        public readonly ?float $timeout = null,
        public readonly ?string $locale = null,
        #[\SensitiveParameter] array $extra = [],
        public readonly ?\Closure $onReply = null,
        public readonly ?\Closure $isCancelled = null,
    ) {
        $this->session = $session === null ? null : new Secret($session);
        $this->extra = $extra === [] ? null : new Secret($extra);
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        // A closure would show all that it has captured.
        return ['session' => $this->session, 'timeout' => $this->timeout, 'locale' => $this->locale];
    }
}
