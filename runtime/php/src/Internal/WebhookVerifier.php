<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Digest;
use Ropgen\Rop\Method;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\SignatureRules;
use Ropgen\Rop\WebhookException;

/**
 * Checks the signature of a notification.
 *
 * @internal
 */
final class WebhookVerifier
{
    public readonly string $appKey;
    private readonly Secret $secret;
    private readonly ?PlatformKey $publicKey;

    /** @throws RefusedException if a key that the rules need is missing or bad */
    public function __construct(
        private readonly WebhookRules $rules,
        ?string $appKey,
        #[\SensitiveParameter] ?string $secret,
        #[\SensitiveParameter] ?string $publicKey,
    ) {
        [$this->appKey, $secret] = Settings::withEnvironment($appKey, $secret);
        if ($this->appKey === '' && ($rules->appKey !== '' || $rules->signs('{appKey}'))) {
            throw new RefusedException('There is no app key: pass appKey, or pass no secret and set ROP_APP_KEY.');
        }
        $this->publicKey = $rules->digest === Digest::RsaSha256 ? PlatformKey::of($publicKey) : null;
        if ($this->publicKey === null && $secret === '') {
            throw new RefusedException('There is no secret for this app: pass secret, or set ROP_APP_SECRET.');
        }
        $this->secret = new Secret($secret);
    }

    /**
     * Leaves in the message only the pairs that its signature covers.
     *
     * @throws WebhookException
     */
    public function verify(WebhookMessage $message): void
    {
        $signature = $message->text($this->rules->sign);
        if ($signature === '') {
            throw new WebhookException("it has no signature at {$this->rules->sign}");
        }
        $pairs = array_filter($message->pairs, $this->isSigned(...), ARRAY_FILTER_USE_BOTH);
        // Alipay leaves sign_type out of some signatures and not of others, so the unsigned names are tried both ways.
        $fewer = array_diff_key($pairs, array_flip($this->rules->signature->unsigned));
        foreach (\count($fewer) < \count($pairs) ? [$fewer, $pairs] : [$pairs] as $candidate) {
            $message->pairs = $candidate;
            if ($this->matches($this->signedText($message), $signature)) {
                return;
            }
        }

        throw new WebhookException('its signature is wrong: check the key, and pass the body and URL as they came');
    }

    private function isSigned(string $value, int|string $name): bool
    {
        $isLeftOut = $this->rules->blank === 'skip'
            ? Text::isBlank($value)
            : $this->rules->blank === 'empty' && $value === '';

        return $this->rules->signs('{pairs}') && $name !== '' && "$name" !== $this->rules->sign && !$isLeftOut;
    }

    /** Fills the template in one pass, so that nothing in the body is taken for a placeholder. */
    private function signedText(WebhookMessage $message): string
    {
        return strtr($this->rules->signature->text, [
            '{secret}' => $this->secret->reveal(),
            '{pairs}' => Signer::pairs($this->rules->signature, $message->pairs),
            '{body}' => $message->body,
            '{url}' => $message->url,
        ] + Signer::placeholders(new Method($message->text($this->rules->type), ''), $this->appKey));
    }

    private function matches(#[\SensitiveParameter] string $text, string $signature): bool
    {
        // Under these rules, the signer hashes exactly the value of its one parameter.
        $verbatim = new SignatureRules('{pairs}', '{value}', output: $this->rules->signature->output);

        return $this->publicKey?->verifies($text, $signature, $verbatim->output)
            ?? hash_equals(Signer::sign($this->rules->digest, $verbatim, $this->secret->reveal(), [$text]), $signature);
    }
}
