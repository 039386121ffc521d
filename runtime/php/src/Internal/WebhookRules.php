<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Digest;
use Ropgen\Rop\SignatureRules;

/**
 * How a platform signs its notifications, and where one has the parts of its events.
 *
 * A pair is a name and a value from the query, a form or a header. A place is "header:NAME", or else the name of a
 * pair, or else a dotted path in the body. An empty place is none.
 *
 * @internal
 */
final class WebhookRules
{
    /**
     * @param string $sign The place of the signature.
     * @param SignatureRules $signature As for calls, but its text must be given, and may also hold {body} and {url}.
     * @param bool $query Makes pairs of the URL's query.
     * @param bool $form Makes pairs of a form body.
     * @param string $headerList Names a header that lists further headers to be pairs.
     * @param 'sign'|'skip'|'empty' $blank Blank values are signed, or all left out, or left out only if they are empty.
     * @param string $type With the next four, a place. With no $data, an event's data is the body, or else the pairs.
     * @param string $defaultType The type of an event that names none.
     */
    public function __construct(
        public readonly string $sign,
        public readonly Digest $digest,
        public readonly SignatureRules $signature,
        public readonly bool $query = false,
        public readonly bool $form = false,
        public readonly string $headerList = '',
        public readonly string $blank = 'sign',
        public readonly string $type = '',
        public readonly string $id = '',
        public readonly string $time = '',
        public readonly string $appKey = '',
        public readonly string $data = '',
        public readonly string $defaultType = '',
    ) {
    }

    public function signs(string $placeholder): bool
    {
        return str_contains($this->signature->text, $placeholder);
    }
}
