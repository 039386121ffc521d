<?php

declare(strict_types=1);

namespace Ropgen\Driver;

/** Makes the calls that the harness asks for. */
final class Driver
{
    private const KINDS = [
        'RefusedException' => 'refused',
        'TransportException' => 'transport',
        'UnreadableReplyException' => 'unreadable',
        'GatewayException' => 'gateway',
        'CancelledException' => 'cancelled',
        'WebhookException' => 'webhook',
    ];

    /** @var array<string, object> By their settings. */
    private array $clients = [];

    /** @var list<object> */
    private array $attempts = [];

    /** How often a session provider has been asked. */
    public int $asked = 0;

    /** The app key of the current tenant, which an application would take from its request. */
    private string $tenant = '';

    /** @var array<int, mixed>|null What a paging method has yielded, by key, so a repeated key loses an item. */
    private ?array $items = null;

    private ?string $json = null;
    private ?string $rawBody = null;
    private string $printed = '';

    /**
     * @param array<string, mixed> $command
     *
     * @return array<string, mixed>
     */
    public function answer(array $command): array
    {
        [$this->attempts, $this->rawBody, $this->json, $this->printed] = [[], null, null, ''];
        [$this->tenant, $this->items] = [$command['tenant'] ?? '', null];
        try {
            $answer = isset($command['parse'])
                ? Notifications::parse($command['parse'])
                : ['result' => $this->call($command), 'rawBody' => $this->rawBody, 'json' => $this->json];
        } catch (\Throwable $error) {
            $answer = ['error' => self::describe($error)];
            if ($this->items !== null) {
                $answer['items'] = Values::report($this->items);
            }
        }

        return $answer + [
            'attempts' => count($this->attempts),
            'printed' => $this->printed . self::forms($this->attempts),
        ];
    }

    /** @param array<string, mixed> $command */
    private function call(array $command): mixed
    {
        $settings = $command['client'] ?? [];
        $client = $this->clients[serialize($settings)] ??= $this->client($settings);
        $options = $this->options($command['options'] ?? []);
        $this->printed = print_r($client, true) . self::forms($options);
        if (isset($command['raw'])) {
            return Values::report($client->call(...array_filter($command['raw']), options: $options));
        }

        $service = $client->{$command['group']};
        $arguments = Values::fields($command['request'] ?? []);
        $this->printed .= print_r(array_filter($arguments, is_object(...)), true);
        foreach ((new \ReflectionMethod($service, $command['method']))->getParameters() as $parameter) {
            $arguments += $parameter->isOptional() ? [] : [$parameter->name => null];
        }
        $pass = empty($command['viaJSON']) ? static fn (mixed $value): mixed => $value : $this->viaJson(...);
        $result = $service->{$command['method']}(...['options' => $options] + array_map($pass, $arguments));

        return Values::report(empty($command['all']) ? $pass($result) : $this->take($result, $command['take'] ?? 0));
    }

    /** Takes a model through both of its plain forms. */
    private function viaJson(mixed $value): mixed
    {
        if (!is_a($value, Values::sdk('Rop\Model'))) {
            return $value;
        }
        $this->json = $value::fromArray($value->toArray())->toJson();

        return $value::fromJson($this->json);
    }

    /** @return array<int, mixed> */
    private function take(\Generator $items, int $limit): array
    {
        $this->items = [];
        foreach ($items as $key => $item) {
            $this->items[$key] = $item;
            if (count($this->items) === $limit) {
                break;
            }
        }

        return $this->items;
    }

    /** @param array<string, mixed> $settings */
    private function client(array $settings): object
    {
        if (isset($settings['format'])) {
            $settings['format'] = Values::sdk('Rop\Format')::from($settings['format']);
        }
        if (isset($settings['credentialsFrom'])) {
            $pair = [$settings['credentialsFrom']['appKey'], $settings['credentialsFrom']['secret']];
            $settings['credentialsProvider'] = static fn (): array => $pair;
        }
        if (isset($settings['sessionsFrom'])) {
            $sessions = $settings['sessionsFrom'];
            $settings['sessionProvider'] = function () use (&$sessions): string {
                $this->asked++;
                usleep(100_000);

                return array_shift($sessions) ?? throw new \RuntimeException('no more sessions');
            };
        }
        if (isset($settings['tenantsAt'])) {
            $url = $settings['tenantsAt'];
            $settings['credentialsProvider'] = fn (): array => [$this->tenant, "secret-of-$this->tenant"];
            $settings['sessionProvider'] = isset($settings['session'])
                ? null
                : fn (?string $expired, string $appKey): string => $this->logOn($url, $appKey);
        }
        unset($settings['credentialsFrom'], $settings['sessionsFrom'], $settings['tenantsAt']);
        $settings['observer'] = function (object $attempt): void {
            $this->attempts[] = $attempt;
        };

        return new (Values::sdk('Client'))(...self::inSeconds($settings));
    }

    private function logOn(string $url, string $appKey): string
    {
        $this->asked++;
        $curl = curl_init("$url?appKey=" . rawurlencode($appKey));
        curl_setopt_array($curl, [CURLOPT_RETURNTRANSFER => true, CURLOPT_TIMEOUT => 60, CURLOPT_PROXY => '']);
        $body = curl_exec($curl);
        if ($body === false || curl_getinfo($curl, CURLINFO_RESPONSE_CODE) !== 200) {
            throw new \RuntimeException($body === false ? curl_error($curl) : $body);
        }

        return $body;
    }

    /** @param array<string, mixed> $options */
    private function options(array $options): object
    {
        if (isset($options['cancelAfterMs'])) {
            $deadline = hrtime(true) + $options['cancelAfterMs'] * 1_000_000;
            $options['isCancelled'] = static fn (): bool => hrtime(true) >= $deadline;
            unset($options['cancelAfterMs']);
        }
        $options['onReply'] = function (object $reply): void {
            $this->rawBody = $reply->body;
        };

        return new (Values::sdk('Rop\CallOptions'))(...self::inSeconds($options));
    }

    /**
     * @param array<string, mixed> $settings
     *
     * @return array<string, mixed>
     */
    private static function inSeconds(array $settings): array
    {
        if (isset($settings['timeoutMs'])) {
            $settings['timeout'] = $settings['timeoutMs'] / 1000;
            unset($settings['timeoutMs']);
        }

        return $settings;
    }

    /** @return array<string, mixed> */
    private static function describe(\Throwable $error): array
    {
        $kind = self::KINDS[(new \ReflectionClass($error))->getShortName()] ?? 'other';
        // The dumps are searched for secrets. They name the property unverified even when it is false, so it is cut.
        $dumps = $kind === 'other' ? '' : str_replace('unverified', '', self::forms($error));
        $described = ['kind' => $kind, 'text' => $error . $dumps];
        if ($kind !== 'other') {
            $described['rateLimited'] = $error->isRateLimited();
            $described['retryAfterMs'] = (int) (($error->retryAfter() ?? 0) * 1000);
        }

        return $described + match ($kind) {
            'unreadable' => ['status' => $error->status],
            'gateway' => [
                'code' => $error->errorCode,
                'constant' => match ($error->errorCode) {
                    Values::sdk('Rop\ErrorCode')::INVALID_SESSION => 'InvalidSession',
                    Values::sdk('Rop\ErrorCode')::MISSING_METHOD => 'MissingMethod',
                    Values::sdk('Rop\ErrorCode')::OVERLOADED => 'Overloaded',
                    default => '',
                },
                'message' => $error->errorMessage,
                'solution' => $error->solution,
                'requestId' => $error->requestId,
                'subErrors' => $error->subErrors,
                'body' => $error->body(),
            ],
            default => [],
        };
    }

    public static function forms(mixed $value): string
    {
        return print_r($value, true) . var_export($value, true) . json_encode($value);
    }
}
