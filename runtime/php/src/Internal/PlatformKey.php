<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Output;
use Ropgen\Rop\RefusedException;

/**
 * The platform's RSA public key, which verifies what the platform signs. Only an SDK that uses RSA has this class.
 *
 * @internal
 */
final class PlatformKey
{
    public const MISSING = "There is no platform key: pass the platform's RSA public key, or set ROP_PLATFORM_KEY.";

    /** This is the DER of the algorithm identifier rsaEncryption. */
    private const RSA_ALGORITHM = "\x30\x0D\x06\x09\x2A\x86\x48\x86\xF7\x0D\x01\x01\x01\x05\x00";

    /** @var array<string, self> The last key by its text's hash, since a key may be given anew to each call. */
    private static array $last = [];

    private function __construct(private readonly \OpenSSLAsymmetricKey $key)
    {
    }

    /**
     * @param string|null $text Defaults to ROP_PLATFORM_KEY.
     *
     * @throws RefusedException if the key is missing, or is not an RSA public key
     */
    public static function of(#[\SensitiveParameter] ?string $text): self
    {
        $text ??= Settings::environment('ROP_PLATFORM_KEY') ?? '';
        if ($text === '') {
            throw new RefusedException(self::MISSING);
        }
        $id = hash('sha256', $text);
        self::$last = [$id => self::$last[$id] ?? self::parse(Rsa::decode($text))];

        return self::$last[$id];
    }

    /** A signature that is wrongly encoded is just a wrong one. */
    public function verifies(#[\SensitiveParameter] string $text, string $signature, Output $output): bool
    {
        $bytes = match (true) {
            $output === Output::Base64 => base64_decode($signature, true),
            preg_match('/^(?:[0-9A-Fa-f]{2})++$/D', $signature) === 1 => hex2bin($signature),
            default => false,
        };
        $isRight = $bytes !== false && openssl_verify($text, $bytes, $this->key, OPENSSL_ALGO_SHA256) === 1;
        Rsa::clearErrors();

        return $isRight;
    }

    private static function parse(#[\SensitiveParameter] string $der): self
    {
        // OpenSSL before version 3 reads a key of PKCS #1 only inside a SubjectPublicKeyInfo.
        $wrapped = self::element("\x30", self::RSA_ALGORITHM . self::element("\x03", "\0$der"));
        foreach ([$der, $wrapped] as $candidate) {
            $key = openssl_pkey_get_public(Rsa::pem('PUBLIC KEY', $candidate));
            $numbers = $key === false ? [] : openssl_pkey_get_details($key)['rsa'] ?? [];
            Rsa::clearErrors();
            if (isset($numbers['n']) && !isset($numbers['d'])) {
                return new self($key);
            }
        }

        throw new RefusedException(
            'The platform key is not an RSA public key: give PEM or bare base64, not a private key or a certificate.'
        );
    }

    /** Writes an ASN.1 element, with its length in two bytes. */
    private static function element(string $tag, #[\SensitiveParameter] string $content): string
    {
        return "$tag\x82" . pack('n', \strlen($content)) . $content;
    }
}
