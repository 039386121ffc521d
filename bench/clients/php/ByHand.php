<?php

declare(strict_types=1);

namespace Ropgen\Bench;

/** The call as a partner would write it with curl and no SDK. */
final class ByHand
{
    private readonly \CurlHandle $curl;
    private readonly string $appKey;
    private readonly string $secret;

    public function __construct()
    {
        $this->appKey = (string) getenv('ROP_APP_KEY');
        $this->secret = (string) getenv('ROP_APP_SECRET');
        $this->curl = curl_init((string) getenv('ROP_URL'));
        curl_setopt_array($this->curl, [
            CURLOPT_RETURNTRANSFER => true,
            CURLOPT_TIMEOUT => 30,
            CURLOPT_ENCODING => 'gzip',
            CURLOPT_HTTPHEADER => ['Content-Type: application/x-www-form-urlencoded; charset=UTF-8'],
        ]);
    }

    public function search(string $keyword, int $page, int $pageSize, bool $inStock, string $shop): Page
    {
        $params = [
            'appKey' => $this->appKey,
            'method' => 'item.search',
            'v' => '1.0',
            'format' => 'json',
            'locale' => 'zh_CN',
            'keyword' => $keyword,
            'page' => (string) $page,
            'pageSize' => (string) $pageSize,
            'inStock' => $inStock ? 'true' : 'false',
            'shop' => $shop,
        ];
        ksort($params, SORT_STRING);
        $text = '';
        foreach ($params as $name => $value) {
            $text .= $name . $value;
        }
        $params['sign'] = strtoupper(sha1($this->secret . $text . $this->secret));

        curl_setopt($this->curl, CURLOPT_POSTFIELDS, http_build_query($params));
        $body = curl_exec($this->curl);
        if ($body === false || curl_getinfo($this->curl, CURLINFO_RESPONSE_CODE) !== 200) {
            throw new \RuntimeException('The call failed: ' . curl_error($this->curl));
        }
        $reply = json_decode($body, true, flags: JSON_THROW_ON_ERROR);
        if (isset($reply['errorToken'])) {
            throw new \RuntimeException("Gateway error {$reply['code']}");
        }
        $items = [];
        foreach ($reply['items'] as $item) {
            $items[] = new Item($item['id'], $item['title'], $item['price'], $item['onSale']);
        }

        return new Page($reply['total'], $items);
    }
}
