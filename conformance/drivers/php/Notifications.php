<?php

declare(strict_types=1);

namespace Ropgen\Driver;

/** Verifies and reads the notifications that the harness gives. */
final class Notifications
{
    private const OUTPUTS = ['HEX' => 'UpperHex', 'hex' => 'LowerHex', 'base64' => 'Base64'];

    /**
     * @param array<string, mixed> $command
     *
     * @return array<string, mixed>
     */
    public static function parse(array $command): array
    {
        $settings = $command['config'] ?? [];
        if (isset($settings['maxAgeMs'])) {
            $settings['maxAge'] = $settings['maxAgeMs'] / 1000;
            unset($settings['maxAgeMs']);
        }
        $headers = [];
        foreach ($command['headers'] ?? [] as [$name, $value]) {
            $headers[$name][] = $value;
        }
        $isGenerated = !isset($command['rules']);
        $receiver = $isGenerated
            ? new (Values::sdk('Webhooks'))(...$settings)
            : self::receiver($command['rules'], $settings);
        $events = $receiver->parse($command['url'] ?? '', $headers, base64_decode($command['body'] ?? ''));

        return [
            'events' => array_map(static fn (array|object $event): array => self::report((object) $event), $events),
            'ack' => $isGenerated ? $receiver->ack($events) : new \stdClass(),
            'printed' => Driver::forms($receiver),
        ];
    }

    /**
     * @param array<string, mixed> $rules
     * @param array<string, mixed> $settings
     */
    private static function receiver(array $rules, array $settings): object
    {
        $rules['digest'] = Values::sdk('Rop\Digest')::from($rules['digest']);
        $rules['output'] = constant(Values::sdk('Rop\Output::') . self::OUTPUTS[$rules['output']]);
        $signature = array_intersect_key($rules, array_flip(['text', 'pair', 'join', 'output', 'unsigned']));
        $rules['signature'] = new (Values::sdk('Rop\SignatureRules'))(...$signature);

        return new (Values::sdk('Rop\Internal\WebhookReceiver'))(
            new (Values::sdk('Rop\Internal\WebhookRules'))(...array_diff_key($rules, $signature)),
            Values::sdk('Rop\Profile')::top(),
            ...$settings,
        );
    }

    /** @return array<string, mixed> */
    private static function report(object $event): array
    {
        return [
            'type' => $event->type,
            'id' => $event->id,
            'time' => $event->time?->format(DATE_RFC3339_EXTENDED),
            'data' => Values::report($event->data),
        ];
    }
}
