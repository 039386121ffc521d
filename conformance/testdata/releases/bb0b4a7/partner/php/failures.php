<?php

declare(strict_types=1);

namespace Partner;

use Sample\Client;
use Sample\Rop;
use Sample\Rop\ErrorCode;

function failures(Client $client): void
{
    $refused = raises(Rop\RefusedException::class, fn () => $client->user->create(userName: 'x'));
    same($refused instanceof \RuntimeException, true);

    $attempts = [];
    $observer = function (Rop\Attempt $attempt) use (&$attempts): void {
        $attempts[] = $attempt;
    };
    $lax = new Client(session: 'AAAA', checks: false, retries: 1, observer: $observer);
    $page = raises(Rop\UnreadableReplyException::class, fn () => $lax->call('shop.proxy', idempotent: true));
    same([$page->status, $page->excerpt, count($attempts)], [503, '<html>Down</html>', 2]);
    foreach ($attempts as $i => $attempt) {
        same([$attempt->method, $attempt->version, $attempt->number], ['shop.proxy', '1.0', $i + 1]);
        same([$attempt->status, $attempt->willRetry, $attempt->seconds >= 0], [503, $i === 0, true]);
        same($attempt->error instanceof Rop\UnreadableReplyException, true);
    }

    // A partner's own tests make errors too.
    $made = new Rop\GatewayException(
        errorCode: '33',
        errorMessage: 'Invalid',
        solution: 'Mend it',
        subErrors: [new Rop\SubError(code: 'isv.too-short', message: 'Too short')],
        requestId: 'r-1',
        body: 'errorToken',
    );
    foreach ([raises(Rop\GatewayException::class, fn () => $lax->user->create(userName: 'x')), $made] as $invalid) {
        same([$invalid->errorCode, $invalid->errorMessage], [ErrorCode::INVALID_ARGUMENT, 'Invalid']);
        same([$invalid->solution, $invalid->requestId], ['Mend it', 'r-1']);
        same([$invalid->subErrors[0]->code, $invalid->subErrors[0]->message], ['isv.too-short', 'Too short']);
        same(str_contains($invalid->body(), 'errorToken'), true);
    }

    raises(Rop\UnreadableReplyException::class, (new Client(session: 'AAAA', maxReplyBytes: 5))->stock->total(...));

    same(raises(Rop\TransportException::class, fn () => $client->call('shop.cut'))->mayHaveRun, true);
    $slow = fn (Rop\CallOptions $options): \Closure => fn () => $client->call('shop.slow', options: $options);
    raises(Rop\TransportException::class, $slow(new Rop\CallOptions(timeout: 0.1)));
    raises(Rop\CancelledException::class, $slow(new Rop\CallOptions(isCancelled: fn (): bool => true)));
}

function errorCodes(): void
{
    $codes = [
        ErrorCode::SERVICE_UNAVAILABLE, ErrorCode::APP_NOT_PERMITTED, ErrorCode::USER_NOT_PERMITTED,
        ErrorCode::UPLOAD_REFUSED, ErrorCode::WRONG_VERB, ErrorCode::BAD_ENCODING,
        ErrorCode::OVERLOADED, ErrorCode::OBSOLETE_VERSION, ErrorCode::BUSINESS_ERROR,
        ErrorCode::MISSING_SESSION, ErrorCode::INVALID_SESSION, ErrorCode::MISSING_APP_KEY,
        ErrorCode::INVALID_APP_KEY, ErrorCode::MISSING_SIGNATURE, ErrorCode::INVALID_SIGNATURE,
        ErrorCode::MISSING_METHOD, ErrorCode::INVALID_METHOD, ErrorCode::MISSING_VERSION,
        ErrorCode::INVALID_VERSION, ErrorCode::UNSUPPORTED_VERSION, ErrorCode::INVALID_FORMAT,
        ErrorCode::MISSING_ARGUMENT, ErrorCode::INVALID_ARGUMENT, ErrorCode::USER_OVER_QUOTA,
        ErrorCode::SESSION_OVER_QUOTA, ErrorCode::APP_OVER_QUOTA, ErrorCode::APP_TOO_FAST,
    ];
    same($codes, array_map(strval(...), [...range(1, 9), ...range(20, 37)]));
}
