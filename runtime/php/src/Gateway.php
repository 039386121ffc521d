<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Calendar;
use Ropgen\Rop\Internal\Call;
use Ropgen\Rop\Internal\ReplyReader;
use Ropgen\Rop\Internal\RequestWriter;
use Ropgen\Rop\Internal\RetryPolicy;
use Ropgen\Rop\Internal\Secret;

/** Signs calls, sends them to one gateway, and reads the replies. */
final class Gateway
{
    private readonly RequestWriter $requests;
    private readonly ReplyReader $replies;
    private readonly RetryPolicy $retryPolicy;
    private readonly Transport $transport;
    private readonly Secret $secret;
    private readonly Secret $session;
    private readonly string $locale;

    /**
     * @param string|null $appKey Defaults to ROP_APP_KEY, unless ROP_APP_SECRET differs from $secret.
     * @param string|null $secret Defaults to ROP_APP_SECRET, unless ROP_APP_KEY differs from $appKey.
     * @param string|null $url Defaults to ROP_URL, and then to $defaultUrl.
     * @param float $timeout Seconds allowed for each attempt.
     * @param int $retries How often a call is tried again, where that is safe.
     * @param bool $checks Whether to check required values, limits and the session before sending.
     * @param (\Closure(Attempt): void)|null $observer Is told of each attempt.
     * @param bool $unsigned Whether the platform takes all its calls with no signature.
     *
     * @throws RefusedException if a setting is invalid
     */
    public function __construct(
        ?string $appKey = null,
        #[\SensitiveParameter] ?string $secret = null,
        ?string $url = null,
        #[\SensitiveParameter] ?string $session = null,
        ?Format $format = null,
        ?string $locale = null,
        private readonly float $timeout = 30.0,
        int $retries = 2,
        private readonly int $maxReplyBytes = 64 * 1024 * 1024,
        bool $checks = true,
        ?Transport $transport = null,
        private readonly ?\Closure $observer = null,
        private readonly Profile $profile = new Profile(),
        string $defaultUrl = '',
        private readonly bool $unsigned = false,
    ) {
        if (PHP_INT_SIZE < 8) {
            throw new RefusedException('A 64-bit build of PHP is needed, so that no integer is rounded.');
        }
        if ($retries < 0 || $maxReplyBytes < 1) {
            throw new RefusedException('retries must be 0 or more, and maxReplyBytes 1 or more.');
        }
        [$envKey, $envSecret] = [self::environment('ROP_APP_KEY'), self::environment('ROP_APP_SECRET')];
        // An environment that holds another app's key or secret supplies neither.
        if (($appKey ?? $envKey) !== ($envKey ?? $appKey) || ($secret ?? $envSecret) !== ($envSecret ?? $secret)) {
            $envKey = $envSecret = null;
        }
        $calendar = new Calendar($profile);
        $this->secret = new Secret($secret ?? $envSecret ?? '');
        $this->session = new Secret($session ?? '');
        $this->locale = $locale ?? $profile->locale;
        $this->requests = new RequestWriter(
            $profile,
            $url ?? self::environment('ROP_URL') ?? $defaultUrl,
            $appKey ?? $envKey ?? '',
            $format ?? $profile->format,
            $checks,
            $calendar,
        );
        $this->replies = new ReplyReader($calendar, $profile->enveloped);
        $this->retryPolicy = new RetryPolicy($retries, $profile->enveloped);
        $this->transport = $transport ?? new CurlTransport();
    }

    /**
     * Calls any method by its name, and returns the result as a generic value.
     *
     * @param array<array-key, mixed> $params Generic values and uploads, by wire name.
     * @param 'GET'|'POST' $verb
     * @param list<string> $unsigned The parameters to leave out of the signature.
     * @param bool $idempotent Whether a POST is safe to retry.
     *
     * @throws RopException
     */
    public function call(
        string $method,
        #[\SensitiveParameter] array $params = [],
        ?string $version = null,
        string $verb = 'POST',
        array $unsigned = [],
        bool $idempotent = false,
        ?CallOptions $options = null,
    ): mixed {
        if ($verb !== 'GET' && $verb !== 'POST') {
            throw new RefusedException("The verb must be GET or POST, not $verb.");
        }
        $fields = [];
        foreach ($params as $name => $value) {
            $kind = $value instanceof Upload ? Kind::File : Kind::Any;
            $fields[] = new Field((string) $name, $kind, unsigned: \in_array((string) $name, $unsigned, true));
        }
        $described = new Method(
            $method,
            $version ?? $this->profile->version,
            $fields,
            new Type(Kind::Any),
            $verb,
            unsigned: $this->unsigned,
            idempotent: $idempotent || $verb === 'GET',
        );

        return $this->invoke($described, array_values($params), $options);
    }

    /**
     * @internal
     *
     * @param list<mixed> $values One for each of the method's parameters.
     *
     * @throws RopException
     */
    public function invoke(Method $method, #[\SensitiveParameter] array $values, ?CallOptions $options = null): mixed
    {
        $call = new Call(
            $method,
            $values,
            $this->secret->reveal(),
            ($options?->session ?? $this->session)->reveal(),
            $options?->locale ?? $this->locale,
            $options?->timeout ?? $this->timeout,
            $method->download ? null : $this->maxReplyBytes,
            $options,
        );
        $form = $this->requests->prepare($call);
        for ($number = 1;; $number++) {
            $call->stopIfCancelled();
            $request = $this->requests->write($call, $form);
            $started = hrtime(true);
            $response = $result = $error = null;
            try {
                $response = $this->transport->send($request);
                $result = $this->replies->read($call, $response);
            } catch (RopException $failure) {
                $error = $failure instanceof TransportException ? $call->masked($failure) : $failure;
            }
            $status = $response?->status;
            $retry = $error !== null && $this->retryPolicy->allows($method, $number, $status, $error);
            if ($this->observer !== null) {
                $seconds = (hrtime(true) - $started) / 1e9;
                $attempt = new Attempt($method->name, $method->version, $number, $seconds, $status, $error, $retry);
                ($this->observer)($attempt);
            }
            if (!$retry) {
                return $error === null ? $result : throw $error;
            }
            $this->retryPolicy->wait($number, $call);
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['appKey' => $this->requests->appKey, 'timeout' => $this->timeout, 'transport' => $this->transport];
    }

    private static function environment(string $name): ?string
    {
        // Loaders of .env files fill $_ENV and leave the real environment alone.
        $value = $_ENV[$name] ?? getenv($name);

        return \is_string($value) && $value !== '' ? $value : null;
    }
}
