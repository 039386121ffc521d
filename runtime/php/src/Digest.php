<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Text;

/** The hash behind a signature. */
enum Digest: string
{
    case Sha1 = 'sha1';
    case Md5 = 'md5';
    case Sha256 = 'sha256';
    case HmacMd5 = 'hmac-md5';
    case HmacSha256 = 'hmac-sha256';

    /**
     * Returns the signature of exactly these parameters, which may be in any order.
     *
     * @param array<array-key, string> $params
     */
    public function sign(#[\SensitiveParameter] string $secret, #[\SensitiveParameter] array $params): string
    {
        $text = '';
        foreach (Text::sortByKey($params) as $name => $value) {
            $text .= $name . $value;
        }

        return strtoupper(match ($this) {
            self::HmacMd5 => hash_hmac('md5', $text, $secret),
            self::HmacSha256 => hash_hmac('sha256', $text, $secret),
            default => hash($this->value, $secret . $text . $secret),
        });
    }
}
