<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Body;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\RefusedException;

/**
 * Adds the system parameters and the signature to a call, and lays it out for HTTP.
 *
 * @internal
 */
final class RequestWriter
{
    private const FORM_TYPE = 'application/x-www-form-urlencoded; charset=UTF-8';
    private const JSON_TYPE = 'application/json;charset=UTF-8';

    /** @param Calendar $clock Writes the timestamp, which is in the client's zone even if a method has another. */
    public function __construct(
        private readonly Endpoint $endpoint,
        private readonly Calendar $clock,
        private readonly string $userAgent,
    ) {
    }

    /** @throws RefusedException if the call lacks anything that it needs besides its values */
    public static function check(Call $call): void
    {
        $method = $call->method;
        $settings = $call->settings;
        $texts = "$call->appKey $call->secret $call->session $settings->locale $method->name $method->version";
        $problem = match (true) {
            $call->appKey === '' && $call->profile->params->appKey !== '' => 'The app key is empty.',
            $call->secret === '' && !$method->unsigned
                => 'There is no secret for this app key: pass secret, or set ROP_APP_SECRET.',
            $call->session !== '' && $call->profile->params->session === ''
                => "$method->name has a session, but the gateway takes none.",
            $method->needsSession && $call->session === '' && $settings->checks
                => "$method->name needs a session: pass one along with this app key.",
            !($settings->timeout > 0) => 'The time-out must be more than 0 seconds.',
            !Text::isValid($texts) => 'The app key, secret, session, locale, method and version must be valid UTF-8.',
            default => null,
        };
        if ($problem !== null) {
            throw new RefusedException($problem);
        }
    }

    /**
     * Returns one attempt's request, with a new timestamp and signature.
     *
     * @throws RefusedException
     */
    public function write(Call $call, Form $form): HttpRequest
    {
        $method = $call->method;
        $profile = $call->profile;
        $rules = $profile->request;
        if ($form->files !== [] && ($method->verb === 'GET' || $rules->body !== Body::Form)) {
            $carrier = $method->verb === 'GET' ? 'with GET' : 'in a JSON body';
            throw new RefusedException("$method->name: a file can't be sent $carrier.");
        }
        $endpoint = $method->routes === [] ? $this->endpoint : $this->endpoint->routed($method->routes);
        $url = $rules->path === '' ? $endpoint->base : rtrim($endpoint->base, '/') . Signer::path($call);
        $query = $profile->omitBlank ? self::withoutBlank($endpoint->params()) : $endpoint->params();
        $system = self::signed($call, $form, $this->systemParams($call), $query);
        $body = $form->params;
        if ($rules->pack !== '') {
            // The parameters that stay outside the packed JSON travel with the system parameters.
            $body = [$rules->pack => $form->params[$rules->pack]];
            $system += array_diff_key($form->params, $body);
        }
        if ($method->verb === 'GET') {
            $query += $system + $body;
        } elseif ($profile->systemInQuery || $rules->body === Body::Pack) {
            $query += $system;
        } elseif ($rules->body === Body::Json) {
            [$body, $query] = [$system + $query + $body, []];
        } else {
            $body = $system + $body;
        }
        $upload = $form->files === [] ? null : new UploadBody($body, $form->files, $profile->multipartFiles);
        $contentType = $upload->multipartType ?? ($rules->body === Body::Form ? self::FORM_TYPE : self::JSON_TYPE);
        $content = $method->verb === 'GET' ? '' : match ($rules->body) {
            Body::Form => $upload?->pieces() ?? Text::query($body),
            Body::Json => self::jsonBody($call, $form, $body),
            Body::Pack => $body[$rules->pack] ?? throw new RefusedException('The profile names no pack.'),
        };
        $headers = $call->settings->headers?->reveal() ?? [];
        if ($method->verb === 'GET') {
            // Without a timestamp, two GETs have the same URL, and no cache may answer for the gateway.
            $headers += ['cache-control' => ['Cache-Control', 'no-cache, no-store']];
        }

        return new HttpRequest(
            $method->verb,
            $query === [] ? $url : $url . '?' . Text::query($query),
            $method->verb === 'GET' ? null : $contentType,
            $content,
            $upload->length ?? \strlen($content),
            $call->settings->timeout,
            $method->download ? null : $call->settings->maxReplyBytes,
            $call->settings->isCancelled,
            true,
            \array_column($headers, 1, 0),
            $this->userAgent,
            $method->name,
        );
    }

    /** @return array<array-key, string> */
    private function systemParams(Call $call): array
    {
        $profile = $call->profile;
        $names = $profile->params;
        $now = $profile->timestamp === '' ? '' : $this->clock->timeText(new \DateTimeImmutable(), $profile->timestamp);
        // The parameters after the first two are left out when they are empty.
        $system = [$names->appKey => $call->appKey, $names->method => $call->method->name] + \array_diff([
            $names->version => $call->method->version,
            $names->format => $call->method->download ? 'stream' : $call->settings->format->value,
            $names->locale => $call->settings->locale,
            $names->session => $call->session,
            $names->timestamp => $now,
            $names->signMethod => $profile->signMethod,
            $names->nonce => $names->nonce === '' ? '' : bin2hex(random_bytes(16)),
        ], ['']);
        unset($system['']); // A parameter that the gateway doesn't have has an empty name.
        $system += $profile->constants;

        return $profile->omitBlank ? self::withoutBlank($system) : $system;
    }

    /**
     * @param array<array-key, string> $system
     * @param array<array-key, string> $fromUrl
     *
     * @return array<array-key, string> The system parameters, and the signature if the call has one.
     */
    private static function signed(Call $call, Form $form, #[\SensitiveParameter] array $system, array $fromUrl): array
    {
        $profile = $call->profile;
        $name = $profile->params->sign;
        $params = $system + $form->params + $fromUrl;
        // Merging loses a name that is repeated, so the counts show whether it is worth looking for one.
        $hasShrunk = \count($params) < \count($system) + \count($form->params) + \count($fromUrl);
        if ($hasShrunk || $form->files !== [] || isset($params[$name])) {
            $names = array_map(array_keys(...), [$system, $form->params, $form->files, $fromUrl]);
            $repeated = array_key_first(array_diff(array_count_values(array_merge([$name], ...$names)), [1]));
            if ($repeated !== null) {
                throw new RefusedException("The parameter $repeated would be sent twice.");
            }
        }
        if ($form->unsigned !== [] || $profile->signature->unsigned !== []) {
            $params = array_diff_key($params, $form->unsigned, array_flip($profile->signature->unsigned));
        }
        if (!$call->method->unsigned && $name !== '') {
            $system[$name] = Signer::sign($profile->digest, $profile->signature, $call->secret, $params, $call);
        }

        return $system;
    }

    /** @param array<array-key, string> $params */
    private static function jsonBody(Call $call, Form $form, #[\SensitiveParameter] array $params): string
    {
        $stamp = $call->profile->params->timestamp;
        $isNumber = $stamp !== '' && Calendar::isUnix($call->profile->timestamp);

        return JsonWriter::parameters($params, $isNumber ? $form->unquoted + [$stamp => true] : $form->unquoted);
    }

    /**
     * @param array<array-key, string> $params
     *
     * @return array<array-key, string>
     */
    private static function withoutBlank(#[\SensitiveParameter] array $params): array
    {
        return \array_diff_key($params, \preg_grep(Text::BLANK, $params));
    }
}
