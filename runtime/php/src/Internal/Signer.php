<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Digest;
use Ropgen\Rop\Method;
use Ropgen\Rop\Output;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\SignatureRules;

/**
 * Signs parameters, and fills in the placeholders of a signature's text and of a request's path.
 *
 * @internal
 */
final class Signer
{
    private const PLAIN_PATH = '#^(?:/[A-Za-z0-9_~-]++(?:\.[A-Za-z0-9_~-]++)*+)*+/?$#D';

    /**
     * @param array<array-key, string> $params
     * @param Call|null $call Is needed if the text names the method, the version or the app key.
     *
     * @throws RefusedException if the secret is not the key that the digest needs
     */
    public static function sign(
        Digest $digest,
        SignatureRules $rules,
        #[\SensitiveParameter] string $secret,
        #[\SensitiveParameter] array $params,
        ?Call $call = null,
    ): string {
        $template = $rules->text ?? (\str_contains($digest->value, '-') ? '{pairs}' : '{secret}{pairs}{secret}');
        $pairs = self::pairs($rules, $params);
        // The two usual templates are filled in directly, which is quicker than strtr.
        $text = match ($template) {
            '{secret}{pairs}{secret}' => $secret . $pairs . $secret,
            '{pairs}' => $pairs,
            default => strtr($template, ['{secret}' => $secret, '{pairs}' => $pairs]
                + self::placeholders($call?->method, $call->appKey ?? '')),
        };
        $sum = match ($digest) {
            Digest::Sha1, Digest::Md5, Digest::Sha256 => \hash($digest->value, $text, true),
            Digest::RsaSha256 => class_exists(Rsa::class)
                ? Rsa::sign($secret, $text)
                : throw new RefusedException('Only the SDK of a gateway that signs with RSA has the code for it.'),
            default => hash_hmac(substr($digest->value, \strlen('hmac-')), $text, $secret, true),
        };

        return match ($rules->output) {
            Output::UpperHex => \strtoupper(\bin2hex($sum)),
            Output::LowerHex => bin2hex($sum),
            Output::Base64 => base64_encode($sum),
        };
    }

    /** @param array<array-key, string> $params */
    public static function pairs(SignatureRules $rules, #[\SensitiveParameter] array $params): string
    {
        // As in sign, the usual templates skip strtr.
        $separator = ['{name}{value}' => '', '{name}={value}' => '='][$rules->pair] ?? null;
        $join = $rules->join;
        $pairs = '';
        foreach (Text::sortByKey($params) as $name => $value) {
            $pairs .= $separator === null
                ? $join . strtr($rules->pair, ['{name}' => $name, '{value}' => $value])
                : "$join$name$separator$value";
        }

        return \substr($pairs, \strlen($join));
    }

    /** @throws RefusedException if the path could lead anywhere else than below the URL's */
    public static function path(Call $call): string
    {
        $method = $call->method->name;
        $values = ['{method}' => self::withoutLeadingSlash($method)] + self::placeholders($call->method, $call->appKey);
        $path = strtr($call->profile->request->path, $values);

        return preg_match(self::PLAIN_PATH, $path) === 1 ? $path : throw new RefusedException(
            "$method: its path $path is not words of ASCII letters, digits, _, - and ~ between single dots and slashes."
        );
    }

    /** @return array<string, string> */
    public static function placeholders(?Method $method, string $appKey): array
    {
        return $method === null ? [] : [
            '{method}' => $method->name,
            '{method/}' => \strtr(self::withoutLeadingSlash($method->name), '.', '/'),
            '{methodIfPath}' => \str_contains($method->name, '/') ? $method->name : '',
            '{version}' => $method->version,
            '{appKey}' => $appKey,
        ];
    }

    private static function withoutLeadingSlash(string $method): string
    {
        return \str_starts_with($method, '/') ? substr($method, 1) : $method;
    }
}
