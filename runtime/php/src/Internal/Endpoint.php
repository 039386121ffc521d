<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * The gateway's URL, and the parameters that were in its query.
 *
 * @internal
 */
final class Endpoint
{
    public readonly string $base;

    private readonly Secret $url;
    private readonly ?Secret $params;

    /** @throws RefusedException */
    public function __construct(#[\SensitiveParameter] string $url)
    {
        if ($url === '') {
            throw new RefusedException('There is no gateway URL: pass url, or set ROP_URL.');
        }
        if (preg_match('~^(https?://[^\x00-\x20/?#][^\x00-\x20?#]*)(?:\?([^#]*))?(?:#.*)?$~Di', $url, $parts) !== 1) {
            throw new RefusedException('The gateway URL must start with http:// or https://, and hold no white space.');
        }
        $this->url = new Secret($url);
        $this->base = $parts[1];

        // parse_str would rewrite the dots and brackets in names.
        $params = [];
        foreach (array_diff(explode('&', $parts[2] ?? ''), ['']) as $pair) {
            [$name, $value] = array_map(urldecode(...), explode('=', $pair, 2) + [1 => '']);
            if (isset($params[$name]) || !Text::isValid("$name=$value")) {
                throw new RefusedException('The query of the gateway URL repeats a name, or is not valid UTF-8.');
            }
            $params[$name] = $value;
        }
        $this->params = $params === [] ? null : new Secret($params);
    }

    /** @param array<string, string> $routes A method's own URLs, as in Method. */
    public function routed(array $routes): self
    {
        $own = $routes[rtrim($this->url->reveal(), '/')] ?? null;

        return $own === null ? $this : new self($own);
    }

    /** @return array<array-key, string> */
    public function params(): array
    {
        return $this->params?->reveal() ?? [];
    }
}
