<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Body;
use Ropgen\Rop\Format;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\Profile;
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

    private readonly Endpoint $endpoint;
    private readonly FormWriter $forms;
    private readonly Signer $signer;

    /** @var array<array-key, int> The names that no call signs, as keys. */
    private readonly array $unsigned;

    public function __construct(
        private readonly Profile $profile,
        string $url,
        private readonly Format $format,
        private readonly bool $checks,
        private readonly Calendar $calendar,
        private readonly string $userAgent,
    ) {
        $this->endpoint = new Endpoint($url);
        $this->forms = new FormWriter($profile, $format, $checks, $this->calendar);
        $this->signer = new Signer($profile->digest, $profile->signature, $profile->request->path);
        $this->unsigned = array_flip($profile->signature->unsigned);
    }

    /**
     * Does the work that all attempts share.
     *
     * @throws RefusedException
     */
    public function prepare(Call $call): Form
    {
        $method = $call->method;
        $settings = $call->settings;
        if ($call->appKey === '' && $this->profile->params->appKey !== '') {
            throw new RefusedException('The app key is empty.');
        }
        if ($call->secret === '' && !$method->unsigned) {
            throw new RefusedException('There is no secret for this app key: pass secret, or set ROP_APP_SECRET.');
        }
        if ($call->session !== '' && $this->profile->params->session === '') {
            throw new RefusedException("$method->name has a session, but the gateway takes none.");
        }
        if ($this->checks && $method->needsSession && $call->session === '') {
            throw new RefusedException("$method->name needs a session: pass one along with this app key.");
        }
        if (!($settings->timeout > 0)) {
            throw new RefusedException('The time-out must be more than 0 seconds.');
        }
        $texts = "$call->appKey $call->secret $call->session $settings->locale $method->name $method->version";
        if (!Text::isValid($texts)) {
            throw new RefusedException('The app key, secret, session, locale, method and version must be valid UTF-8.');
        }
        try {
            return $this->forms->write($call);
        } catch (ValueFault $fault) {
            throw new RefusedException("$method->name: {$fault->describe('the request')}.");
        }
    }

    /** @throws RefusedException */
    public function write(Call $call, Form $form): HttpRequest
    {
        $method = $call->method;
        $rules = $this->profile->request;
        $url = $this->endpoint->base;
        $url = $rules->path === '' ? $url : rtrim($url, '/') . $this->signer->path($call);
        $query = $this->endpoint->params();
        $query = $this->profile->omitBlank ? self::withoutBlank($query) : $query;
        $system = $this->system($call, $form, $query);
        $body = $form->params;
        if ($form->files !== [] && ($method->verb === 'GET' || $rules->body !== Body::Form)) {
            $carrier = $method->verb === 'GET' ? 'with GET' : 'in a JSON body';

            throw new RefusedException("$method->name: a file can't be sent $carrier.");
        }
        if ($method->verb === 'GET') {
            $query += $system + $body;
        } elseif ($this->profile->systemInQuery || $rules->body === Body::Pack) {
            $query += $system;
        } elseif ($rules->body === Body::Json) {
            [$body, $query] = [$system + $query + $body, []];
        } else {
            $body = $system + $body;
        }
        if ($form->files === []) {
            $type = $method->verb === 'GET' ? null : ($rules->body === Body::Form ? self::FORM_TYPE : self::JSON_TYPE);
            $content = $type === null ? '' : match ($rules->body) {
                Body::Form => self::encode($body),
                Body::Json => $this->jsonBody($form, $body),
                Body::Pack => $body[$rules->pack] ?? throw new RefusedException('The profile names no pack.'),
            };
            $length = \strlen($content);
        } else {
            $upload = $this->profile->multipartFiles
                ? UploadBody::multipart($body, $form->files)
                : UploadBody::form(self::FORM_TYPE, self::encode($body), $form->files);
            [$type, $content, $length] = [$upload->contentType, $upload->pieces(), $upload->length];
        }

        return new HttpRequest(
            $method->verb,
            $query === [] ? $url : $url . '?' . self::encode($query),
            $type,
            $content,
            $length,
            $call->settings->timeout,
            $call->maxReplyBytes,
            $call->settings->isCancelled,
            true,
            $call->settings->headers === null ? [] : array_column($call->settings->headers->reveal(), 1, 0),
            $this->userAgent,
            $method->name,
        );
    }

    /**
     * @param array<array-key, string> $fromUrl
     *
     * @return array<array-key, string> The system parameters, with the signature.
     */
    private function system(Call $call, Form $form, #[\SensitiveParameter] array $fromUrl): array
    {
        $profile = $this->profile;
        $names = $profile->params;
        $system = [$names->appKey => $call->appKey, $names->method => $call->method->name];
        if ($call->method->version !== '') {
            $system[$names->version] = $call->method->version;
        }
        $system[$names->format] = $call->method->download ? 'stream' : $this->format->value;
        if ($call->settings->locale !== '') {
            $system[$names->locale] = $call->settings->locale;
        }
        if ($call->session !== '') {
            $system[$names->session] = $call->session;
        }
        if ($profile->timestamp !== '') {
            $system[$names->timestamp] = $this->calendar->timeText(new \DateTimeImmutable(), $profile->timestamp);
        }
        if ($profile->signMethod !== '') {
            $system[$names->signMethod] = $profile->signMethod;
        }
        if ($names->nonce !== '') {
            $system[$names->nonce] = bin2hex(random_bytes(16));
        }
        unset($system['']);
        $system += $profile->constants;
        $system = $profile->omitBlank ? self::withoutBlank($system) : $system;

        $all = $system + $form->params + $fromUrl;
        $repeats = \count($all) < \count($system) + \count($form->params) + \count($fromUrl);
        if ($repeats || $form->files !== [] || isset($all[$names->sign])) {
            self::refuseRepeats([$system, $form->params, $form->files, $fromUrl, [$names->sign => '']]);
        }
        if (!$call->method->unsigned && $names->sign !== '') {
            $signsAll = $form->unsigned === [] && $this->unsigned === [];
            $signed = $signsAll ? $all : array_diff_key($all, $form->unsigned, $this->unsigned);
            $system[$names->sign] = $this->signer->sign($call->secret, $signed, $call);
        }

        return $system;
    }

    /** @param array<array-key, string> $params */
    private function jsonBody(Form $form, #[\SensitiveParameter] array $params): string
    {
        $stamp = $this->profile->params->timestamp;
        $isCount = $stamp !== '' && Calendar::isCount($this->profile->timestamp);

        return JsonWriter::parameters($params, $isCount ? $form->bare + [$stamp => true] : $form->bare);
    }

    /**
     * @param array<array-key, string> $params
     *
     * @return array<array-key, string>
     */
    private static function withoutBlank(#[\SensitiveParameter] array $params): array
    {
        return array_filter($params, static fn (string $value): bool => !Text::isBlank($value));
    }

    /** @param list<array<array-key, mixed>> $sets */
    private static function refuseRepeats(array $sets): void
    {
        $seen = [];
        foreach ($sets as $set) {
            $name = array_key_first(array_intersect_key($set, $seen));
            if ($name !== null) {
                throw new RefusedException("The parameter $name would be sent twice.");
            }
            $seen += $set;
        }
    }

    /** @param array<array-key, string> $params */
    private static function encode(array $params): string
    {
        return \http_build_query($params, '', '&', \PHP_QUERY_RFC3986);
    }
}
