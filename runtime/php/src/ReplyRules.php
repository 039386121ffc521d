<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** Where a reply has its result or its failure. A path is keys joined by dots, in which * matches any text. */
final class ReplyRules
{
    /**
     * @param string $result A path, or empty for the whole reply.
     * @param string $error The path of an object whose presence means failure.
     * @param string $status The path of a value that is among $ok unless the call failed.
     * @param list<string> $ok
     * @param string $code With the next four, the keys of a failure's parts, in the error or else beside the status.
     *     Each may have alternatives, as in msg|message, of which the first with any text is used.
     * @param bool $wrappedLists Whether a list may come inside a wrapper of any name.
     * @param bool $ropErrors Recognises the forms in which Rop writes a failure.
     * @param array<array-key, list<string>> $okIfPresent Further statuses that a reply may lack: good values by path.
     */
    public function __construct(
        public readonly string $result = '',
        public readonly string $error = '',
        public readonly string $status = '',
        public readonly array $ok = [],
        public readonly string $code = '',
        public readonly string $message = '',
        public readonly string $subCode = '',
        public readonly string $subMessage = '',
        public readonly string $requestId = '',
        public readonly bool $wrappedLists = false,
        public readonly bool $ropErrors = false,
        public readonly array $okIfPresent = [],
    ) {
    }
}
