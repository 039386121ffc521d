<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Format;
use Ropgen\Rop\HttpRequest;
use Ropgen\Rop\Profile;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\Signature;

/**
 * Adds the system parameters and the signature to a call, and lays it out for HTTP.
 *
 * @internal
 */
final class RequestWriter
{
    private const FORM_TYPE = 'application/x-www-form-urlencoded; charset=UTF-8';

    private readonly Endpoint $endpoint;
    private readonly FormWriter $forms;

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
        if ($this->checks && $method->needsSession && $call->session === '') {
            throw new RefusedException("$method->name needs a session: pass one to the client or in CallOptions.");
        }
        if (!($settings->timeout > 0)) {
            throw new RefusedException('The time-out must be more than 0 seconds.');
        }
        $texts = "$call->appKey $call->secret $call->session $settings->locale $method->name $method->version";
        if (!Text::isValid($texts)) {
            throw new RefusedException('The app key, secret, session, locale, method and version must be valid UTF-8.');
        }
        try {
            $form = $this->forms->write($call);
            foreach ($settings->extra?->reveal() ?? [] as $name => $value) {
                $this->addExtra($form, (string) $name, $value);
            }
        } catch (ValueFault $fault) {
            throw new RefusedException("$method->name: {$fault->describe('the request')}.");
        }

        return $form;
    }

    /** @throws RefusedException */
    public function write(Call $call, Form $form): HttpRequest
    {
        $method = $call->method;
        $query = $this->endpoint->params();
        $system = $this->system($call, $form, $query);
        $body = $form->params;
        if ($method->verb === 'GET') {
            $query += $system + $body;
            $body = [];
        } elseif ($this->profile->systemInQuery) {
            $query += $system;
        } else {
            $body = $system + $body;
        }
        if ($form->files === []) {
            $type = $method->verb === 'GET' ? null : self::FORM_TYPE;
            $content = self::encode($body);
            $length = \strlen($content);
        } elseif ($method->verb === 'GET') {
            throw new RefusedException("$method->name: a file can't be sent with GET.");
        } else {
            $upload = $this->profile->multipartFiles
                ? UploadBody::multipart($body, $form->files)
                : UploadBody::form(self::FORM_TYPE, self::encode($body), $form->files);
            [$type, $content, $length] = [$upload->contentType, $upload->pieces(), $upload->length];
        }

        return new HttpRequest(
            $method->verb,
            $query === [] ? $this->endpoint->base : $this->endpoint->base . '?' . self::encode($query),
            $type,
            $content,
            $length,
            $call->settings->timeout,
            $call->maxReplyBytes,
            $call->settings->isCancelled,
            needsHeaders: true,
            headers: array_column($call->settings->headers?->reveal() ?? [], 1, 0),
            userAgent: $this->userAgent,
            method: $method->name,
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
        $system = [
            $names->appKey => $call->appKey,
            $names->method => $call->method->name,
            $names->version => $call->method->version,
            $names->format => $call->method->download ? 'stream' : $this->format->value,
        ];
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
        unset($system['']);
        if ($profile->omitBlank) {
            $system = array_filter($system, static fn (string $value): bool => !Text::isBlank($value));
        }

        $all = $system + $form->params + $fromUrl;
        $repeats = \count($all) < \count($system) + \count($form->params) + \count($fromUrl);
        if ($repeats || $form->files !== [] || isset($all[$names->sign])) {
            self::refuseRepeats([$system, $form->params, $form->files, $fromUrl, [$names->sign => '']]);
        }
        if (!$call->method->unsigned && $names->sign !== '') {
            $signed = $form->unsigned === [] ? $all : array_diff_key($all, $form->unsigned);
            $system[$names->sign] = Signature::of($profile->digest, $call->secret, $signed);
        }

        return $system;
    }

    private function addExtra(Form $form, string $name, mixed $value): void
    {
        try {
            $text = ScalarWriter::generic($value);
            if (!$this->profile->omitBlank || !Text::isBlank($text)) {
                $form->add(Text::valid($name), $text);
            }
        } catch (ValueFault $fault) {
            throw $fault->inField($name);
        }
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
        return http_build_query($params, '', '&', PHP_QUERY_RFC3986);
    }
}
