<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Text;

/** The signature that a gateway expects. */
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
        $text = '';
        foreach (Text::sortByKey($params) as $name => $value) {
            $text .= $name . $value;
        }

        return strtoupper(match ($digest) {
            Digest::HmacMd5 => hash_hmac('md5', $text, $secret),
            Digest::HmacSha256 => hash_hmac('sha256', $text, $secret),
            default => hash($digest->value, $secret . $text . $secret),
        });
    }
}
