<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Attempt;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\Format;
use Ropgen\Rop\RefusedException;

/**
 * The settings of a client, of a copy of it, or of one call. with() changes only the new object that it returns.
 *
 * @internal
 */
final class Settings
{
    private const OWN_HEADERS = '/^(Accept-Encoding|Connection|Content-Length|Content-Type|Host|Transfer-Encoding)$/iD';

    public string $appKey = '';
    public ?Secret $secret = null;
    public ?\Closure $credentialsProvider = null;
    public ?FixedSession $fixedSession = null;
    public ?SessionCache $sessionCache = null;
    public string $locale = '';
    public float $timeout = 0;
    public int $retries = 0;
    public ?Secret $extra = null;
    public ?\Closure $onReply = null;
    public ?\Closure $isCancelled = null;

    /** Each header's name and value, by its name in lower case. */
    public ?Secret $headers = null;

    /** @var list<\Closure(Attempt): void> */
    public array $observers = [];

    /** Only the client gives these, though a call may replace the verifier's key. */
    public function __construct(
        public Format $format,
        public bool $checks,
        public int $maxReplyBytes,
        public ?ReplyVerifier $verifier = null,
    ) {
    }

    /** @return array{string, string} The app key and the secret, with the environment's in place of a null. */
    public static function withEnvironment(?string $appKey, #[\SensitiveParameter] ?string $secret): array
    {
        [$envKey, $envSecret] = [self::environment('ROP_APP_KEY'), self::environment('ROP_APP_SECRET')];
        // If the environment holds another app's key or secret, neither is used.
        if (($appKey ?? $envKey) !== ($envKey ?? $appKey) || ($secret ?? $envSecret) !== ($envSecret ?? $secret)) {
            $envKey = $envSecret = null;
        }

        return [$appKey ?? $envKey ?? '', $secret ?? $envSecret ?? ''];
    }

    public static function environment(string $name): ?string
    {
        // Loaders of .env files fill $_ENV and leave the real environment alone.
        $value = $_ENV[$name] ?? getenv($name);

        return \is_string($value) && $value !== '' ? $value : null;
    }

    /** @throws RefusedException */
    public function with(CallOptions $options): self
    {
        $copy = clone $this;
        if ($options->secret !== null || $options->credentialsProvider !== null) {
            [$copy->appKey, $copy->secret] = [$options->appKey ?? '', $options->secret];
            $copy->credentialsProvider = $options->credentialsProvider;
            $copy->sessionCache = null; // The inherited provider may log on as another tenant.
        }
        if ($options->session !== null || $options->sessionCache !== null) {
            $owner = $copy->credentialsProvider ?? $copy->appKey;
            $copy->fixedSession = $options->session === null ? null : new FixedSession($options->session, $owner);
            $copy->sessionCache = $options->sessionCache;
        }
        if ($options->extra !== null) {
            $copy->extra = new Secret(array_replace($this->extra?->reveal() ?? [], $options->extra->reveal()));
        }
        if ($options->headers !== null) {
            $copy->headers = new Secret(self::checked($options->headers->reveal()) + ($this->headers?->reveal() ?? []));
        }
        if ($options->observer !== null) {
            $copy->observers[] = $options->observer;
        }
        if ($options->platformKey !== null) {
            $copy->verifier = $this->verifier?->withKey($options->platformKey)
                ?? throw new RefusedException('There is a platformKey, but this platform signs no replies.');
        }
        $copy->locale = $options->locale ?? $this->locale;
        $copy->timeout = $options->timeout ?? $this->timeout;
        $copy->retries = $options->retries ?? $this->retries;
        $copy->onReply = $options->onReply ?? $this->onReply;
        $copy->isCancelled = $options->isCancelled ?? $this->isCancelled;

        return $copy;
    }

    /**
     * @param array<array-key, mixed> $headers
     *
     * @return array<array-key, array{string, string}>
     */
    private static function checked(#[\SensitiveParameter] array $headers): array
    {
        $checked = [];
        foreach ($headers as $name => $value) {
            // An integer key means that the caller passed a list of whole lines, as curl takes them.
            if (\is_int($name) || preg_match('/^[A-Za-z0-9!#$%&\'*+.^_`|~-]+$/D', $name) !== 1) {
                throw new RefusedException('Each key of headers must be the name of a header, such as X-Trace-Id.');
            }
            if (preg_match(self::OWN_HEADERS, $name) === 1) {
                throw new RefusedException("The header $name is set by the SDK.");
            }
            if (!\is_string($value) || preg_match('/[^ -~]/', $value) === 1) {
                throw new RefusedException("The header $name must be a string of printable ASCII.");
            }
            $checked[Text::lower($name)] = [$name, trim($value)];
        }

        return $checked;
    }
}
