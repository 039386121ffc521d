<?php

declare(strict_types=1);

namespace Partner;

use Sample\Rop;

function profiles(): void
{
    $profile = new Rop\Profile(
        params: new Rop\SystemParams('appid', 'do', '', '', '', 'token', 'mac', '', '', nonce: ''),
        digest: Rop\Digest::Md5,
        zoneChanges: '515527200:32400 527014800:28800',
        constants: ['channel' => 'web'],
        signature: new Rop\SignatureRules(
            text: '{secret}{pairs}{secret}',
            pair: '{name}{value}',
            join: '',
            output: Rop\Output::UpperHex,
            unsigned: ['note'],
        ),
        request: new Rop\RequestRules(path: '', pack: '', packEncoded: false, body: Rop\Body::Form, listsAsJson: true),
        reply: new Rop\ReplyRules(
            result: 'data',
            error: 'failure',
            status: 'status',
            ok: ['0'],
            code: 'status',
            message: 'text',
            subCode: 'sub',
            subMessage: 'subText',
            requestId: 'trace',
            wrappedLists: false,
            ropErrors: false,
        ),
        codes: new Rop\CodeRules(notRun: ['7'], transient: ['isp.*'], session: ['27'], rateLimit: ['7']),
    );
    $gateway = new Rop\Gateway(
        profile: $profile,
        headers: ['X-Tenant' => 'a'],
        credentialsProvider: fn (): array => ['000001', 'abcdef'],
        sessionProvider: null,
        logger: new Records(),
        product: 'shop/1.0',
    );
    same($gateway->withOptions(new Rop\CallOptions(retries: 0))->call('shop.echo')->pong, 'yes');
    same([$profile->constants, $profile->params->nonce], [['channel' => 'web'], '']);
    same([$profile->signature->unsigned, $profile->request->listsAsJson], [['note'], true]);
    same([$profile->reply->result, $profile->reply->ok, $profile->codes->session], ['data', ['0'], ['27']]);
    same([Rop\Profile::top()->reply->error, Rop\Profile::top()->codes->notRun], ['error_response', ['7']]);

    // The runtime of any SDK can speak to a gateway with packed parameters and a path of its own.
    foreach ([Rop\Body::Form, Rop\Body::Json, Rop\Body::Pack] as $body) {
        $output = $body === Rop\Body::Form ? Rop\Output::Base64 : Rop\Output::LowerHex;
        $transport = new Canned(new Rop\HttpResponse(200, [], ['{"pong":"yes"}']));
        $gateway = new Rop\Gateway(transport: $transport, profile: new Rop\Profile(
            signature: new Rop\SignatureRules(output: $output),
            request: new Rop\RequestRules(path: '/{method/}', pack: 'biz', body: $body),
        ));
        same($gateway->call('shop.echo', ['id' => 7])->pong, 'yes');
        same(parse_url($transport->last->url, PHP_URL_PATH), '/router/shop/echo');
        same(str_contains(stripslashes(urldecode($transport->last->body)), '{"id":7}'), true);
    }
    $signature = Rop\Signature::of(Rop\Digest::HmacSha1, 'abcdef', ['a' => '1']);
    same($signature, strtoupper(hash_hmac('sha1', 'a1', 'abcdef')));
}
