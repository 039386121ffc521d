<?php

declare(strict_types=1);

namespace Partner;

use Nyholm\Psr7\Factory\Psr17Factory;
use Sample\Client;
use Sample\Rop;

function clientOptions(): void
{
    $options = [
        'appKey' => '000002',
        'secret' => 'abcdef',
        'url' => getenv('ROP_URL'),
        'session' => 'BBBB',
        'format' => Rop\Format::Xml,
        'locale' => 'en',
        'timeout' => 60.0,
        'retries' => 0,
        'maxReplyBytes' => 1000,
        'checks' => true,
        'transport' => new Rop\CurlTransport([CURLOPT_TCP_NODELAY => true]),
        'observer' => null,
    ];
    foreach ([new Client(...$options), new Client(...array_values($options))] as $client) {
        $user = $client->user->get(userId: '1002');
        same([$user->userId, $user->sex, $user->userName], ['1002', 7, null]);
    }
}

function transports(): void
{
    $own = new StreamTransport();
    $http = new StreamClient();
    foreach ([new Rop\Psr18Transport($http, new Psr17Factory(), new Psr17Factory()), $own] as $transport) {
        $client = new Client(session: 'AAAA', timeout: 60, retries: 0, maxReplyBytes: 1000, transport: $transport);
        same($client->stock->levels(), ['tea' => 2]);
        same($client->user->uploadPhoto(userId: '1001', photo: Rop\Upload::fromPath('photo.png'))->length, 3);
    }
    same($http->requests, 2);
    $own->unplugged = true;
    same(raises(Rop\TransportException::class, $client->stock->total(...))->mayHaveRun, false);
}

function callOptions(Client $client): void
{
    $seen = [];
    $options = new Rop\CallOptions(
        session: 'BBBB',
        timeout: 60,
        locale: 'en',
        extra: ['channel' => 'web'],
        onReply: function (Rop\Reply $reply) use (&$seen): void {
            $seen[] = [$reply->status, $reply->headers['x-trace'], $reply->body];
        },
        isCancelled: fn (): bool => false,
    );
    same($client->stock->total(options: $options), 3);
    same($seen, [[200, 'abc', '3']]);
}

function rawCalls(Client $client): void
{
    $params = ['id' => 7, 'note' => 'hello'];
    same($client->call(method: 'shop.ping', params: $params, version: '2.0', unsigned: ['note'])->pong, 'yes');
    same($client->call('shop.ping', [], null, 'GET', [], false, new Rop\CallOptions())->pong, 'yes');
    $upload = ['userId' => '1001', 'photo' => Rop\Upload::fromPath('photo.png')];
    same($client->call('user.upload.photo', $upload)->length, 3);
}

function profiles(): void
{
    same((new Rop\Gateway(session: 'AAAA', profile: new Rop\Profile()))->call('shop.ping', verb: 'GET')->pong, 'yes');
    $top = Rop\Profile::top();
    same((new Rop\Gateway(profile: $top))->call('shop.ping')->pong, 'yes');
    same([$top->params->appKey, $top->version, $top->digest], ['app_key', '2.0', Rop\Digest::HmacSha256]);
    $own = new Rop\Profile(
        params: new Rop\SystemParams(
            appKey: 'key',
            method: 'do',
            version: 'ver',
            format: 'as',
            locale: 'lang',
            session: 'token',
            sign: 'mac',
            timestamp: 'at',
            signMethod: 'hash',
        ),
        version: '3.0',
        format: Rop\Format::Json,
        locale: 'en',
        digest: Rop\Digest::Md5,
        signMethod: 'md5',
        timestamp: Rop\Profile::UNIX_MILLIS,
        dateFormat: 'yyyyMMddHHmmss',
        utcOffset: 3600,
        systemInQuery: true,
        omitBlank: true,
        nestedAsJson: true,
        multipartFiles: true,
        enveloped: true,
    );
    same((new Rop\Gateway(session: 'AAAA', profile: $own))->call('shop.ping', ['blank' => ' '])->pong, 'yes');
    same([$own->dateFormat, $own->utcOffset, $own->enveloped], ['yyyyMMddHHmmss', 3600, true]);
    same(Rop\Profile::UNIX_SECONDS, 'unix');
}

function signatures(): void
{
    $sign = fn (Rop\Digest $digest): string => Rop\Signature::of($digest, 'abcdef', ['b' => '2', 'a' => '1']);
    same($sign(Rop\Digest::Sha1), 'ED50036DE1712041BC2352816357B17251422909');
    same($sign(Rop\Digest::Md5), 'BA739F23BE89A8352434A681EC34816D');
    same($sign(Rop\Digest::Sha256), 'A9D337B2B87D93D1174A150738E821CD75929DF6F7647C7A99C45258D9F24116');
    same($sign(Rop\Digest::HmacMd5), '3750F9CEE38E8388A4F1A060837B8311');
    same($sign(Rop\Digest::from('hmac-sha256')), '1CDC8A2E1918AE761FAF263044EB4A332CEC1DC1761342141A4098C7FBC81CA8');
}
