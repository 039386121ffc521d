<?php

declare(strict_types=1);

namespace Ropgen\Bench;

/** The call as a partner would write it with curl and no SDK. */
final class ByHand
{
    private readonly \CurlHandle $curl;
    private readonly string $url;
    private readonly string $appKey;
    private readonly string $secret;

    public function __construct()
    {
        $this->appKey = (string) getenv('ROP_APP_KEY');
        $this->secret = (string) getenv('ROP_APP_SECRET');
        $this->url = (string) getenv('ROP_URL');
        $this->curl = curl_init($this->url);
        curl_setopt_array($this->curl, [
            CURLOPT_RETURNTRANSFER => true,
            CURLOPT_TIMEOUT => 30,
            CURLOPT_ENCODING => 'gzip',
            CURLOPT_HTTPHEADER => ['Content-Type: application/x-www-form-urlencoded; charset=UTF-8'],
        ]);
    }

    public function searchRop(string $keyword, int $page, int $pageSize, bool $inStock, string $shop): Page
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
        $params['sign'] = strtoupper(sha1($this->signedText($params)));
        $reply = $this->post($params);
        if (isset($reply['errorToken'])) {
            throw new \RuntimeException("Gateway error {$reply['code']}");
        }

        return self::page($reply);
    }

    public function searchJd(string $keyword, int $page, int $pageSize, bool $inStock, string $shop): Page
    {
        $search = compact('keyword', 'page', 'pageSize', 'inStock', 'shop');
        $form = ['360buy_param_json' => json_encode($search, JSON_THROW_ON_ERROR | JSON_UNESCAPED_UNICODE)];
        $query = [
            'app_key' => $this->appKey,
            'method' => 'item.search',
            'v' => '2.0',
            'timestamp' => gmdate('Y-m-d H:i:s', time() + 8 * 3600),
        ];
        $query['sign'] = strtoupper(md5($this->signedText($query + $form)));
        curl_setopt($this->curl, CURLOPT_URL, $this->url . '?' . http_build_query($query));
        $reply = $this->post($form);
        if (isset($reply['error_response'])) {
            throw new \RuntimeException("Gateway error {$reply['error_response']['code']}");
        }

        return self::page($reply['item_search_responce']);
    }

    /** @param array<string, string> $params */
    private function signedText(array $params): string
    {
        ksort($params, SORT_STRING);
        $text = $this->secret;
        foreach ($params as $name => $value) {
            $text .= $name . $value;
        }

        return $text . $this->secret;
    }

    /**
     * @param array<string, string> $form
     * @return array<string, mixed>
     */
    private function post(array $form): array
    {
        curl_setopt($this->curl, CURLOPT_POSTFIELDS, http_build_query($form));
        $body = curl_exec($this->curl);
        if ($body === false || curl_getinfo($this->curl, CURLINFO_RESPONSE_CODE) !== 200) {
            throw new \RuntimeException('The call failed: ' . ($body ?: curl_error($this->curl)));
        }

        return json_decode($body, true, flags: JSON_THROW_ON_ERROR);
    }

    /** @param array<string, mixed> $result */
    private static function page(array $result): Page
    {
        $items = [];
        foreach ($result['items'] as $item) {
            $items[] = new Item($item['id'], $item['title'], $item['price'], $item['onSale']);
        }

        return new Page($result['total'], $items);
    }
}
