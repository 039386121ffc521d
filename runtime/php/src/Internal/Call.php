<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\CallOptions;
use Ropgen\Rop\CancelledException;
use Ropgen\Rop\Method;
use Ropgen\Rop\Model;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Type;

/**
 * One call with its settings resolved, and the secrets that its errors must not show.
 *
 * @internal
 */
final class Call
{
    /**
     * @param list<mixed> $values One for each of the method's parameters.
     * @param int|null $maxReplyBytes Null for a download.
     */
    public function __construct(
        public readonly Method $method,
        public readonly array $values,
        public readonly string $secret,
        public readonly string $session,
        public readonly string $locale,
        public readonly float $timeout,
        public readonly ?int $maxReplyBytes,
        public readonly ?CallOptions $options,
    ) {
    }

    /** @throws CancelledException */
    public function stopIfCancelled(): void
    {
        if ($this->options?->isCancelled !== null && ($this->options->isCancelled)()) {
            throw new CancelledException();
        }
    }

    /** Replaces each secret, as it is and as a URL, JSON, XML or HTML would spell it. */
    public function mask(string $text): string
    {
        $secrets = [$this->secret, $this->session];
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

    /** Returns the start of a body. Masking comes first, or the cut could leave half a secret. */
    public function excerpt(string $body): string
    {
        return Text::excerpt($this->mask(substr($body, 0, 64 * 1024)));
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
