<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Digest;
use Ropgen\Rop\Output;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\SignatureRules;

/**
 * Fills in the templates of a signature and of a path, which it holds as formats of sprintf.
 *
 * @internal
 */
final class Signer
{
    private const PLACEHOLDERS = [
        '%' => '%%', '{method}' => '%1$s', '{method/}' => '%2$s', '{methodIfPath}' => '%3$s', '{version}' => '%4$s',
        '{appKey}' => '%5$s', '{secret}' => '%6$s', '{pairs}' => '%7$s',
    ];
    private const PLAIN_PATH = '#^(?:/[A-Za-z0-9_~-]++(?:\.[A-Za-z0-9_~-]++)*+)*+/?$#D';

    private readonly string $text;
    private readonly string $pair;
    private readonly string $path;

    public function __construct(
        private readonly Digest $digest,
        private readonly SignatureRules $rules,
        string $path = '',
    ) {
        $default = str_contains($digest->value, '-') ? '{pairs}' : '{secret}{pairs}{secret}';
        $this->text = strtr($rules->text ?? $default, self::PLACEHOLDERS);
        $this->pair = strtr($rules->pair, ['%' => '%%', '{name}' => '%1$s', '{value}' => '%2$s']);
        $this->path = strtr($path, self::PLACEHOLDERS);
    }

    /**
     * @param array<array-key, string> $params
     *
     * @throws RefusedException if the secret is not the key that the digest needs
     */
    public function sign(
        #[\SensitiveParameter] string $secret,
        #[\SensitiveParameter] array $params,
        ?Call $call = null,
    ): string {
        $text = $this->text($secret, $params, $call);
        $sum = match ($this->digest) {
            Digest::Sha1, Digest::Md5, Digest::Sha256 => hash($this->digest->value, $text, true),
            Digest::RsaSha256 => Rsa::sign($secret, $text),
            default => hash_hmac(substr($this->digest->value, \strlen('hmac-')), $text, $secret, true),
        };

        return match ($this->rules->output) {
            Output::UpperHex => strtoupper(bin2hex($sum)),
            Output::LowerHex => bin2hex($sum),
            Output::Base64 => base64_encode($sum),
        };
    }

    /** @param array<array-key, string> $params */
    public function text(
        #[\SensitiveParameter] string $secret,
        #[\SensitiveParameter] array $params,
        ?Call $call,
    ): string {
        $pairs = [];
        foreach (Text::sortByKey($params) as $name => $value) {
            $pairs[] = sprintf($this->pair, $name, $value);
        }

        return self::fill($this->text, $call->method->name ?? '', $call, $secret, implode($this->rules->join, $pairs));
    }

    /** @throws RefusedException if the path could lead anywhere else than below the URL's */
    public function path(Call $call): string
    {
        $method = $call->method->name;
        $path = self::fill($this->path, str_starts_with($method, '/') ? substr($method, 1) : $method, $call, '', '');

        return preg_match(self::PLAIN_PATH, $path) === 1 ? $path : throw new RefusedException(
            "$method: its path $path is not words of ASCII letters, digits, _, - and ~ between single dots and slashes."
        );
    }

    private static function fill(
        string $format,
        string $method,
        ?Call $call,
        #[\SensitiveParameter] string $secret,
        #[\SensitiveParameter] string $pairs,
    ): string {
        $slashed = strtr(str_starts_with($method, '/') ? substr($method, 1) : $method, '.', '/');
        $ifPath = str_contains($method, '/') ? $method : '';

        return sprintf($format, $method, $slashed, $ifPath, $call?->method->version, $call?->appKey, $secret, $pairs);
    }
}
