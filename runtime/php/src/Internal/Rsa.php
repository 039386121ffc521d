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
    /**
     * Matches what surrounds a key as people save it: whatever comes before and after PEM's two lines, those lines,
     * the escapes of JSON or a .env file, white space, quotes and a byte-order mark.
     */
    private const NOT_BASE64 = '/^.*?-----BEGIN[^-]*KEY-----|-----END.*|-----[^-]*+-----'
        . '|\\\\[nr]?|[\s"\']|\xEF\xBB\xBF/s';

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

    /** Returns the DER of a key that was saved as PEM or bare base64, or nothing if it is neither. */
    public static function decode(#[\SensitiveParameter] string $key): string
    {
        return (string) base64_decode((string) preg_replace(self::NOT_BASE64, '', $key), true);
    }

    /** OpenSSL gets only PEM that is made here, so it neither opens a file:// nor asks for a passphrase. */
    public static function pem(string $label, #[\SensitiveParameter] string $der): string
    {
        return "-----BEGIN $label-----\n" . chunk_split(base64_encode($der), 64, "\n") . "-----END $label-----\n";
    }

    /** Empties OpenSSL's queue of errors, which the application would otherwise take for its own. */
    public static function clearErrors(): void
    {
        while (openssl_error_string() !== false) {
            continue;
        }
    }

    private static function parse(#[\SensitiveParameter] string $secret): \OpenSSLAsymmetricKey
    {
        foreach (['PRIVATE KEY', 'RSA PRIVATE KEY'] as $label) {
            $key = openssl_pkey_get_private(self::pem($label, self::decode($secret)), '');
            self::clearErrors();
            if ($key !== false && isset(openssl_pkey_get_details($key)['rsa']['d'])) {
                return $key;
            }
        }

        throw new RefusedException(
            'The secret is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64.'
        );
    }
}
