<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * Carries one HTTP request.
 *
 * An implementation must not follow a redirect or send a POST twice, and should keep to the request's time-out.
 */
interface Transport
{
    /** @throws TransportException here, or while the body of the response is read */
    public function send(HttpRequest $request): HttpResponse;
}
