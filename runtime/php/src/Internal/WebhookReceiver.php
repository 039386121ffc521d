<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Model;
use Ropgen\Rop\Profile;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\Type;
use Ropgen\Rop\WebhookException;

/**
 * Verifies notifications and reads their events. Only an SDK whose spec has webhooks has the Webhook classes.
 *
 * @internal
 */
final class WebhookReceiver
{
    private readonly WebhookVerifier $verifier;

    /**
     * @param Profile $profile Says how times and lists are written.
     * @param array<array-key, class-string<Model>> $models The class of the data by type, unless the data is generic.
     *
     * @throws RefusedException if a setting is invalid
     */
    public function __construct(
        private readonly WebhookRules $rules,
        private readonly Profile $profile,
        private readonly array $models = [],
        ?string $appKey = null,
        #[\SensitiveParameter] ?string $secret = null,
        #[\SensitiveParameter] ?string $publicKey = null,
        private readonly ?float $maxAge = null,
        private readonly int $maxBodyBytes = 1024 * 1024,
    ) {
        if ($maxBodyBytes < 1 || ($maxAge !== null && !($maxAge > 0))) {
            throw new RefusedException('maxAge and maxBodyBytes must be more than 0.');
        }
        if ($maxAge !== null && $rules->time === '') {
            throw new RefusedException("maxAge can't be checked, since this platform's notifications have no time.");
        }
        $this->verifier = new WebhookVerifier($rules, $appKey, $secret, $publicKey);
    }

    /**
     * @param array<array-key, string|list<string>> $headers
     *
     * @return list<array{type: string, data: mixed, id: string|null, time: \DateTimeImmutable|null}>
     *
     * @throws WebhookException
     */
    public function parse(string $url, #[\SensitiveParameter] array $headers, mixed $body): array
    {
        if (!\is_string($body)) {
            throw new WebhookException('its body is not a string: keep the raw body, as php://input has it');
        }
        if (\strlen($body) > $this->maxBodyBytes) {
            throw new WebhookException("its body is longer than the limit of $this->maxBodyBytes bytes");
        }
        try {
            $message = new WebhookMessage($this->rules, $url, $headers, $body);
            $this->verifier->verify($message);

            return array_map(fn (mixed $item): array => $this->event($message, $item), $message->items());
        } catch (ValueFault $fault) {
            throw new WebhookException($fault->describe('it'));
        }
    }

    /** @return array{type: string, data: mixed, id: string|null, time: \DateTimeImmutable|null} */
    private function event(WebhookMessage $message, mixed $item): array
    {
        $rules = $this->rules;
        if ($rules->appKey !== '' && $message->text($rules->appKey, $item) !== $this->verifier->appKey) {
            throw new WebhookException("it is for another app: its $rules->appKey is not this app's key");
        }
        $time = $this->time(Text::strip($message->text($rules->time, $item)));
        if ($this->maxAge !== null && ($time === null || time() - $time->getTimestamp() > $this->maxAge)) {
            throw new WebhookException("its time is missing, or older than the greatest age of $this->maxAge seconds");
        }
        $type = $message->text($rules->type, $item);
        $type = $type === '' ? $rules->defaultType : $type;
        $id = $message->text($rules->id, $item);
        try {
            $data = $this->data($type, $rules->data === '' ? $item : $message->find($rules->data, $item));
        } catch (ValueFault $fault) {
            throw $fault->inField('data');
        }

        return ['type' => $type, 'data' => $data, 'id' => $id === '' ? null : $id, 'time' => $time];
    }

    /** Takes up to 11 digits for Unix seconds, since one sender may use both seconds and milliseconds. */
    private function time(string $text): ?\DateTimeImmutable
    {
        $isSeconds = \strlen($text) <= 11 && preg_match('/^-?[0-9]+$/D', $text) === 1;
        $format = $isSeconds ? Profile::UNIX_SECONDS : ($this->profile->timestamp ?: null);
        try {
            return ScalarReader::read(Calendar::of($this->profile), new Type(Kind::DateTime, format: $format), $text);
        } catch (ValueFault $fault) {
            throw $fault->inField($this->rules->time);
        }
    }

    private function data(string $eventType, mixed $value): mixed
    {
        $text = $value instanceof XmlNode ? $value->text : $value;
        try {
            $isEmbedded = \is_string($text) && strspn(ltrim($text, Text::SPACE), '{[') > 0;
            $value = $isEmbedded ? WebhookMessage::parseJson($text) : $value;
        } catch (ValueFault) {
            // Some senders put JSON in a string, but text that only starts like JSON stays as it is.
        }
        if (!isset($this->models[$eventType])) {
            return XmlNode::toGeneric($value);
        }
        $reader = $value instanceof XmlNode ? new XmlReader($this->profile) : new JsonReader($this->profile);

        return $reader->read(new Type(Kind::Object, class: $this->models[$eventType]), $value)
            ?? throw new ValueFault('is missing');
    }
}
