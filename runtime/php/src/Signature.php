<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Signer;

/** The signature that a gateway with the default SignatureRules expects. */
final class Signature
{
    /**
     * Signs exactly these parameters, which may be in any order. The caller leaves out the unsigned ones.
     *
     * @param array<array-key, string> $params
     */
    public static function of(
        Digest $digest,
        #[\SensitiveParameter] string $secret,
        #[\SensitiveParameter] array $params,
    ): string {
        return Signer::sign($digest, new SignatureRules(), $secret, $params);
    }
}
