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
    /** @param string|\Closure $owner The app key, or the credentials provider whose first key becomes the owner. */
    public function __construct(public readonly Secret $session, private string|\Closure $owner)
    {
    }

    /** Returns '' if the call has any other app key. */
    public function get(Call $call): string
    {
        // A call with its own credentials has another provider or none, so it can't claim the session.
        if ($this->owner === $call->settings->credentialsProvider) {
            $this->owner = $call->appKey;
        }

        return $this->owner === $call->appKey ? $this->session->reveal() : '';
    }
}
