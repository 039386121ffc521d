<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * A session that was given as text. It is sent only with the app key that it belongs to.
 *
 * @internal
 */
final class FixedSession
{
    /** @param string|null $appKey Null beside a credentials provider, until the first call supplies the key. */
    public function __construct(public readonly Secret $session, private ?string $appKey)
    {
    }

    /** Returns '' for any other app key. */
    public function get(string $appKey): string
    {
        $this->appKey ??= $appKey;

        return $appKey === $this->appKey ? $this->session->reveal() : '';
    }
}
