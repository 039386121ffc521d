<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Where a call's parameters go. */
final class RequestRules
{
    /** Whether the parameters are members of a JSON object. Nested values are then JSON too, with sorted keys. */
    public readonly bool $isJson;

    /**
     * @param string $path Is added to the URL's, and may hold {method}, {method/}, {version} and {appKey}.
     * @param string $pack The parameter that holds all business parameters but uploads, as one JSON object.
     * @param bool $packEncoded URL-encodes that JSON before it is signed.
     * @param bool $listsAsJson Sends a list of scalars as JSON, and not joined by commas.
     * @param list<string> $unpacked The business parameters that go beside the pack, with the system parameters.
     */
    public function __construct(
        public readonly string $path = '',
        public readonly string $pack = '',
        public readonly bool $packEncoded = false,
        public readonly Body $body = Body::Form,
        public readonly bool $listsAsJson = false,
        public readonly array $unpacked = [],
    ) {
        $this->isJson = $pack !== '' || $body === Body::Json;
    }

    /** @internal Tells whether a business parameter goes inside the pack, unless it is an upload. */
    public function packs(string $name): bool
    {
        return $this->pack !== '' && !\in_array($name, $this->unpacked, true);
    }
}
