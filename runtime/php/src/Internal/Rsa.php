<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * Signs with PKCS #1 v1.5 and SHA-256. Only an SDK that needs it has this class.
 *
 * @internal
 */
final class Rsa
{
    /** @var array<string, \OpenSSLAsymmetricKey> The last key by its secret's hash. Parsing costs more than signing. */
    private static array $last = [];

    /** @throws RefusedException */
    public static function sign(#[\SensitiveParameter] string $secret, #[\SensitiveParameter] string $text): string
    {
        $id = hash('sha256', $secret);
        self::$last = [$id => self::$last[$id] ?? self::parse($secret)];

        return openssl_sign($text, $signature, self::$last[$id], OPENSSL_ALGO_SHA256)
            ? $signature
            : throw new RefusedException('OpenSSL could not sign with this RSA key.');
    }

    private static function parse(#[\SensitiveParameter] string $secret): \OpenSSLAsymmetricKey
    {
        // OpenSSL gets only PEM that is made here, so it neither opens a file:// nor asks for a passphrase.
        $der = (string) base64_decode((string) preg_replace('/-----[^-]*+-----|\s/', '', $secret), true);
        $lines = chunk_split(base64_encode($der), 64, "\n");
        foreach (['PRIVATE KEY', 'RSA PRIVATE KEY'] as $label) {
            $key = openssl_pkey_get_private("-----BEGIN $label-----\n$lines-----END $label-----\n", '');
            while (openssl_error_string() !== false) {
                continue; // The queue is emptied, or the application would take these errors for its own.
            }
            if ($key !== false && isset(openssl_pkey_get_details($key)['rsa']['d'])) {
                return $key;
            }
        }

        throw new RefusedException(
            'The secret is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64.'
        );
    }
}
