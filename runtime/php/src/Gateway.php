<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Psr\Log\LoggerInterface;
use Ropgen\Rop\Internal\AttemptLog;
use Ropgen\Rop\Internal\Calendar;
use Ropgen\Rop\Internal\Call;
use Ropgen\Rop\Internal\Endpoint;
use Ropgen\Rop\Internal\Form;
use Ropgen\Rop\Internal\Masking;
use Ropgen\Rop\Internal\ReplyReader;
use Ropgen\Rop\Internal\RequestWriter;
use Ropgen\Rop\Internal\RetryPolicy;
use Ropgen\Rop\Internal\Settings;
use Ropgen\Rop\Internal\ValueFault;

/** Signs calls, sends them to one gateway, and reads the replies. */
final class Gateway
{
    private readonly RequestWriter $requests;
    private readonly Transport $transport;
    private Settings $settings;

    /**
     * @param string|null $appKey Defaults to ROP_APP_KEY, unless ROP_APP_SECRET differs from $secret.
     * @param string|null $secret Defaults to ROP_APP_SECRET, unless ROP_APP_KEY differs from $appKey.
     * @param string|null $url Defaults to ROP_URL, and then to $defaultUrl.
     * @param float $timeout Seconds allowed for each attempt.
     * @param int $retries How often a call is tried again, where that is safe.
     * @param bool $checks Whether to check required values, limits and the session before sending.
     * @param (\Closure(Attempt): void)|null $observer Is told of each attempt.
     * @param bool $unsigned Whether the platform takes all its calls with no signature.
     * @param array<string, string> $headers
     * @param (\Closure(): array{string, string})|null $credentialsProvider
     * @param (\Closure(string|null, string): string)|null $sessionProvider
     * @param string $product The package's name and version, for User-Agent.
     * @param Internal\ReplyVerifier|null $verifier A generated client gives this if its platform signs replies.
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
        float $timeout = 30.0,
        int $retries = 2,
        int $maxReplyBytes = 64 * 1024 * 1024,
        bool $checks = true,
        ?Transport $transport = null,
        ?\Closure $observer = null,
        private readonly Profile $profile = new Profile(),
        string $defaultUrl = '',
        private readonly bool $unsigned = false,
        #[\SensitiveParameter] array $headers = [],
        ?\Closure $credentialsProvider = null,
        ?\Closure $sessionProvider = null,
        ?LoggerInterface $logger = null,
        string $product = 'ropgen-php',
        ?Internal\ReplyVerifier $verifier = null,
    ) {
        if (PHP_INT_SIZE < 8) {
            throw new RefusedException('A 64-bit build of PHP is needed, so that no integer is rounded.');
        }
        if ($maxReplyBytes < 1) {
            throw new RefusedException('maxReplyBytes must be 1 or more.');
        }
        if ($credentialsProvider === null) {
            [$appKey, $secret] = Settings::withEnvironment($appKey, $secret);
        }
        $endpoint = new Endpoint($url ?? Settings::environment('ROP_URL') ?? $defaultUrl);
        $this->requests = new RequestWriter($endpoint, Calendar::of($profile), "$product (php " . PHP_VERSION . ')');
        if ($appKey === '' && $profile->params->appKey !== '') {
            throw new RefusedException('There is no app key: pass appKey and secret, or neither and set ROP_APP_KEY.');
        }
        $defaults = new Settings($format ?? $profile->format, $checks, $maxReplyBytes, $verifier);
        $this->settings = $defaults->with(new CallOptions(
            session: $session,
            timeout: $timeout,
            locale: $locale ?? $profile->locale,
            appKey: $appKey,
            secret: $secret,
            retries: $retries,
            headers: $headers,
            credentialsProvider: $credentialsProvider,
            sessionProvider: $sessionProvider,
            observer: $observer,
        ));
        if ($logger !== null) {
            $this->settings->observers[] = (new AttemptLog($logger))(...);
        }
        $this->transport = $transport ?? new CurlTransport();
    }

    /**
     * Returns a copy with other settings, which shares this one's connections.
     *
     * @throws RefusedException if a setting is invalid
     */
    public function withOptions(CallOptions $options): self
    {
        $copy = clone $this;
        $copy->settings = $this->settings->with($options);

        return $copy;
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
        $settings = $options === null ? $this->settings : $this->settings->with($options);
        try {
            foreach ($values as $index => $value) {
                if (\is_array($value)) {
                    $values[$index] = $method->params[$index]->accept($value);
                }
            }
            $call = new Call($method, $values, $settings, $method->profile ?? $this->profile);
            RequestWriter::check($call);
            $form = new Form($call);
        } catch (ValueFault $fault) {
            throw new RefusedException("$method->name: {$fault->describe('the request')}.");
        }
        for ($number = 1;; $number++) {
            $call->stopIfCancelled();
            $request = $this->requests->write($call, $form);
            $started = \hrtime(true);
            $response = $result = $error = null;
            try {
                $response = $this->transport->send($request);
                $result = (new ReplyReader($call, $response))->read();
            } catch (RopException $error) {
                // A transport's message may quote the URL. The other messages were masked when they were made.
                if ($error instanceof TransportException) {
                    Masking::exception($call, $error);
                }
            }
            if ($error === null && $settings->observers === []) {
                return $result;
            }
            $status = $response?->status;
            $seconds = (hrtime(true) - $started) / 1e9;
            $willRetry = $error !== null && RetryPolicy::shouldRetry($call, $error, $status);
            foreach ($settings->observers as $observer) {
                $observer(new Attempt($method->name, $method->version, $number, $seconds, $status, $error, $willRetry));
            }
            if (!$willRetry) {
                return $error === null ? $result : throw $error;
            }
            RetryPolicy::prepareRetry($call, $error);
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return [
            'appKey' => $this->settings->appKey,
            'timeout' => $this->settings->timeout,
            'transport' => $this->transport,
        ];
    }
}
