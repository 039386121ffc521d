<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Where a call's parameters go. */
final class RequestRules
{
    /** Whether parameters are members of a JSON object, in which all that is nested is JSON with sorted keys. */
    public readonly bool $isJson;

    /**
     * @param string $path Is added to the URL's, and may hold {method}, {method/}, {version} and {appKey}.
     * @param string $pack The parameter that holds all business parameters but uploads, as one JSON object.
     * @param bool $packEncoded URL-encodes that JSON before it is signed.
     * @param bool $listsAsJson Sends a list of scalars as JSON, and not joined by commas.
     */
    public function __construct(
        public readonly string $path = '',
        public readonly string $pack = '',
        public readonly bool $packEncoded = false,
        public readonly Body $body = Body::Form,
        public readonly bool $listsAsJson = false,
    ) {
        $this->isJson = $pack !== '' || $body === Body::Json;
    }
}
