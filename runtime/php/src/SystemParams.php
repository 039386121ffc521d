<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The wire name of each system parameter. One with an empty name is not sent. */
final class SystemParams
{
    public function __construct(
        public readonly string $appKey = 'appKey',
        public readonly string $method = 'method',
        public readonly string $version = 'v',
        public readonly string $format = 'format',
        public readonly string $locale = 'locale',
        public readonly string $session = 'sessionId',
        public readonly string $sign = 'sign',
        public readonly string $timestamp = '',
        public readonly string $signMethod = '',
        public readonly string $nonce = '',
    ) {
    }
}
