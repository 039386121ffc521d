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
        '%' => '%%', '{secret}' => '%1$s', '{pairs}' => '%2$s', '{method}' => '%3$s', '{method/}' => '%4$s',
        '{methodIfPath}' => '%5$s', '{version}' => '%6$s', '{appKey}' => '%7$s',
    ];
    private const PLAIN_PATH = '#^(?:/[A-Za-z0-9_~-]++(?:\.[A-Za-z0-9_~-]++)*+)*+/?$#D';

    private readonly string $text;
    private readonly string $pair;
    private readonly string $path;
    private readonly bool $namesCall;

    /** What stands between name and value in the usual pair, which has nothing else and is quicker joined by hand. */
    private readonly ?string $between;

    public function __construct(
        private readonly Digest $digest,
        private readonly SignatureRules $rules,
        string $path = '',
    ) {
        $default = str_contains($digest->value, '-') ? '{pairs}' : '{secret}{pairs}{secret}';
        $this->text = strtr($rules->text ?? $default, self::PLACEHOLDERS);
        $this->namesCall = preg_match('/{(method|version}|appKey})/', $rules->text ?? '') === 1;
        $this->pair = strtr($rules->pair, ['%' => '%%', '{name}' => '%1$s', '{value}' => '%2$s']);
        $this->between = preg_match('/^{name}([^{]*){value}$/D', $rules->pair, $parts) === 1 ? $parts[1] : null;
        $this->path = strtr($path, self::PLACEHOLDERS);
    }

    /**
     * @param array<array-key, string> $params
     * @param Call|null $call Is needed if the text has a placeholder for one of its parts.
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
            Digest::Sha1, Digest::Md5, Digest::Sha256 => \hash($this->digest->value, $text, true),
            Digest::RsaSha256 => class_exists(Rsa::class)
                ? Rsa::sign($secret, $text)
                : throw new RefusedException('Only the SDK of a gateway that signs with RSA has the code for it.'),
            default => hash_hmac(substr($this->digest->value, \strlen('hmac-')), $text, $secret, true),
        };

        return match ($this->rules->output) {
            Output::UpperHex => \strtoupper(\bin2hex($sum)),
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
        $pairs = '';
        $join = $this->rules->join;
        $between = $this->between;
        foreach (Text::sortByKey($params) as $name => $value) {
            $pairs .= $between === null ? $join . sprintf($this->pair, $name, $value) : "$join$name$between$value";
        }
        $ofCall = $this->namesCall ? self::values($call->method->name, $call) : [];

        return \sprintf($this->text, $secret, \substr($pairs, \strlen($join)), ...$ofCall);
    }

    /** @throws RefusedException if the path could lead anywhere else than below the URL's */
    public function path(Call $call): string
    {
        $method = $call->method->name;
        $path = sprintf($this->path, '', '', ...self::values(self::unrooted($method), $call));

        return preg_match(self::PLAIN_PATH, $path) === 1 ? $path : throw new RefusedException(
            "$method: its path $path is not words of ASCII letters, digits, _, - and ~ between single dots and slashes."
        );
    }

    /** @return list<string> For the placeholders from {method} on. */
    private static function values(string $method, Call $call): array
    {
        $ifPath = str_contains($method, '/') ? $method : '';

        return [$method, strtr(self::unrooted($method), '.', '/'), $ifPath, $call->method->version, $call->appKey];
    }

    private static function unrooted(string $method): string
    {
        return str_starts_with($method, '/') ? substr($method, 1) : $method;
    }
}
