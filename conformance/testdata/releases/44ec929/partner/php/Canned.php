<?php

declare(strict_types=1);

namespace Partner;

use Sample\Rop\HttpRequest;
use Sample\Rop\HttpResponse;
use Sample\Rop\Transport;

final class Canned implements Transport
{
    public ?HttpRequest $last = null;

    public function __construct(private readonly HttpResponse $response)
    {
    }

    public function send(HttpRequest $request): HttpResponse
    {
        $this->last = $request;

        return $this->response;
    }
}
