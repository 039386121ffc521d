<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\CancelledException;
use Ropgen\Rop\Method;
use Ropgen\Rop\Model;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Type;

/**
 * One call with its settings resolved, and the secrets that its errors must not show.
 *
 * @internal
 */
final class Call
{
    public readonly string $appKey;
    public readonly string $secret;
    public string $session;

    /** The retries so far. Sending again with a new session is none. */
    public int $retried = 0;

    private ?string $goneSession = null;

    /**
     * @param list<mixed> $values One for each of the method's parameters.
     * @param int|null $maxReplyBytes Null for a download.
     *
     * @throws RefusedException if a provider fails
     */
    public function __construct(
        public readonly Method $method,
        public readonly array $values,
        public readonly Settings $settings,
        public readonly ?int $maxReplyBytes,
    ) {
        [$this->appKey, $this->secret] = $settings->credentials();
        $this->session = $settings->sessions?->current($method->needsSession) ?? $settings->session?->reveal() ?? '';
    }

    public function mayRenew(): bool
    {
        return $this->settings->sessions !== null && $this->session !== '' && $this->goneSession === null;
    }

    /** @throws RefusedException if the provider fails */
    public function renew(): void
    {
        $this->goneSession = $this->session;
        $this->session = $this->settings->sessions->after($this->session);
    }

    /** @throws CancelledException */
    public function stopIfCancelled(): void
    {
        if ($this->settings->isCancelled !== null && ($this->settings->isCancelled)()) {
            throw new CancelledException();
        }
    }

    /** Replaces each secret, as it is and as a URL, JSON, XML or HTML would spell it. */
    public function mask(string $text): string
    {
        $secrets = [$this->secret, $this->session, $this->goneSession ?? ''];
        foreach ($this->method->params as $index => $field) {
            self::collect($field->type, $this->values[$index], false, $secrets);
        }
        $masks = [];
        foreach ($secrets as $secret) {
            $spellings = [
                $secret,
                rawurlencode($secret),
                urlencode($secret),
                htmlspecialchars($secret, ENT_NOQUOTES, 'UTF-8'),
                htmlspecialchars($secret, ENT_COMPAT, 'UTF-8'),
                htmlspecialchars($secret, ENT_QUOTES, 'UTF-8'),
                substr((string) json_encode($secret), 1, -1),
                substr((string) json_encode($secret, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES), 1, -1),
            ];
            $masks += array_fill_keys($spellings, '***');
        }
        unset($masks['']);

        // A short one occurs inside ordinary words, and is masked only where it stands alone.
        $short = array_filter($masks, static fn (int|string $key): bool => \strlen("$key") < 4, ARRAY_FILTER_USE_KEY);
        $text = strtr($text, array_diff_key($masks, $short));
        krsort($short, SORT_STRING);
        $any = implode('|', array_map(static fn (int|string $key) => preg_quote("$key", '/'), array_keys($short)));

        return $short === [] ? $text : (string) preg_replace("/(?<![A-Za-z0-9])(?:$any)(?![A-Za-z0-9])/", '***', $text);
    }

    /** Returns the start of a body. A password in a result is not known ahead, so it ends where one could begin. */
    public function excerpt(string $body): string
    {
        $start = $safe = substr($body, 0, 64 * 1024);
        foreach (self::secretNames($this->method->result, ['']) as $name) {
            $at = strpos($safe, $name);
            $safe = $at === false ? $safe : substr($safe, 0, $at);
        }
        // A mask can hide a name, and a cut can leave half a secret, so only what both ways agree on is kept.
        $masked = $this->mask($start);

        return Text::excerpt(substr($masked, 0, strspn($masked ^ $this->mask($safe), "\0")));
    }

    public function masked(TransportException $failure): TransportException
    {
        return new TransportException($this->mask($failure->getMessage()), $failure->mayHaveRun);
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['method' => $this->method->name];
    }

    /**
     * @param list<string> $names What the value goes by in a reply.
     * @param array<string, true> $seen
     *
     * @return list<string>
     */
    private static function secretNames(?Type $type, array $names, array &$seen = []): array
    {
        if ($type === null || $type->secret) {
            return $type === null ? [] : $names;
        }
        if ($type->class === null || isset($seen[$type->class])) {
            return self::secretNames($type->item, $names, $seen);
        }
        $seen[$type->class] = true;
        $found = [];
        foreach ($type->fields() as $field) {
            $names = [$field->name, $field->xmlName, $field->xmlItem];
            array_push($found, ...self::secretNames($field->type, $names, $seen));
        }

        return $found;
    }

    /** @param list<string> $secrets */
    private static function collect(Type $type, mixed $value, bool $isSecret, array &$secrets): void
    {
        $isSecret = $isSecret || $type->secret;
        if ($value instanceof Model) {
            foreach ($type->fields() as $property => $field) {
                self::collect($field->type, $value->$property, false, $secrets);
            }
        } elseif (\is_array($value) && $type->item !== null) {
            foreach ($value as $item) {
                self::collect($type->item, $item, $isSecret, $secrets);
            }
        } elseif ($isSecret && (\is_string($value) || \is_int($value))) {
            $secrets[] = (string) $value;
        }
    }
}
