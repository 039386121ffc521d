<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

/**
 * The platform's zone, in the terms of Profile. A model reads dates in it, since it has no client to ask.
 *
 * These values are Rop's. Each SDK has a generated file in place of this one.
 *
 * @internal
 */
final class PlatformZone
{
    public const UTC_OFFSET = 8 * 3600;
    public const CHANGES = '';
}
