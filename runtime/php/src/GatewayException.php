<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Secret;

/** The gateway answered with an error. */
final class GatewayException extends RopException
{
    private readonly Secret $body;

    /**
     * @param string $errorCode To compare with the constants of ErrorCode.
     * @param list<SubError> $subErrors
     * @param string $excerpt The start of the body with secrets masked, for an error that has no text.
     * @param bool $unverified The client has the platform's key, and this error is not signed. The call may have run.
     */
    public function __construct(
        public readonly string $errorCode,
        public readonly string $errorMessage = '',
        public readonly string $solution = '',
        public readonly array $subErrors = [],
        public readonly string $requestId = '',
        #[\SensitiveParameter] string $body = '',
        string $excerpt = '',
        bool $rateLimited = false,
        ?float $retryAfter = null,
        public readonly bool $unverified = false,
    ) {
        $message = "Gateway error $errorCode: $errorMessage";
        if ($errorMessage === '' && $subErrors === [] && $excerpt !== '') {
            $message .= 'the reply starts: ' . preg_replace('/[\x00-\x20\x7F]+/', ' ', $excerpt);
        }
        foreach ($subErrors as $subError) {
            $message .= " [$subError->code: $subError->message]";
        }
        $message .= $unverified ? ' (unverified)' : '';
        $message .= $requestId === '' ? '' : " (request $requestId)";
        parent::__construct($message, null, $rateLimited, $retryAfter);
        $this->body = new Secret($body);
    }

    /** Returns the reply as it came, with no secret masked. */
    public function body(): string
    {
        return $this->body->reveal(lost: '');
    }
}
