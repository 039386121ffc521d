<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Attempt;
use Ropgen\Rop\CallOptions;
use Ropgen\Rop\RefusedException;

/**
 * What a copy of a client, or one call, can have of its own. Only a new copy is ever changed.
 *
 * @internal
 */
final class Settings
{
    private const OWN_HEADERS = '/^(Accept-Encoding|Connection|Content-Length|Content-Type|Host|Transfer-Encoding)$/iD';

    public string $appKey = '';
    public ?Secret $secret = null;
    public ?\Closure $credentialsProvider = null;
    public ?Secret $session = null;
    public ?Sessions $sessions = null;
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

    /** @throws RefusedException */
    public function with(CallOptions $options): self
    {
        $copy = clone $this;
        if ($options->secret !== null || $options->credentialsProvider !== null) {
            [$copy->appKey, $copy->secret] = [$options->appKey ?? '', $options->secret];
            $copy->credentialsProvider = $options->credentialsProvider;
            $copy->sessions = null; // They are not this tenant's.
        }
        if ($options->session !== null || $options->sessions !== null) {
            [$copy->session, $copy->sessions] = [$options->session, $options->sessions];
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
        $copy->locale = $options->locale ?? $this->locale;
        $copy->timeout = $options->timeout ?? $this->timeout;
        $copy->retries = $options->retries ?? $this->retries;
        $copy->onReply = $options->onReply ?? $this->onReply;
        $copy->isCancelled = $options->isCancelled ?? $this->isCancelled;

        return $copy;
    }

    /**
     * @return array{string, string} The app key and the secret.
     *
     * @throws RefusedException
     */
    public function credentials(): array
    {
        if ($this->credentialsProvider === null) {
            return [$this->appKey, $this->secret?->reveal() ?? ''];
        }
        try {
            $pair = ($this->credentialsProvider)();
        } catch (\Exception $failure) {
            throw new RefusedException("The credentials provider failed: {$failure->getMessage()}", $failure);
        }

        return \is_array($pair) && \is_string($pair[0] ?? null) && \is_string($pair[1] ?? null) && $pair[0] !== ''
            ? [$pair[0], $pair[1]]
            : throw new RefusedException('The credentials provider must return [$appKey, $secret], with a key.');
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
            // A number is the place of a whole line in a list, as curl takes them.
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
