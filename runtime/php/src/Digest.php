<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** The hash behind a signature. An HMAC takes the secret as its key. */
enum Digest: string
{
    case Sha1 = 'sha1';
    case Md5 = 'md5';
    case Sha256 = 'sha256';
    case HmacMd5 = 'hmac-md5';
    case HmacSha1 = 'hmac-sha1';
    case HmacSha256 = 'hmac-sha256';
    case RsaSha256 = 'rsa-sha256';
}
