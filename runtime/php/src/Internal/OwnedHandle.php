<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;

/**
 * A curl handle whose connections only the process that made it will close.
 *
 * Closing a TLS connection writes to it, so a forked child that freed its copy would end the parent's connection too.
 * A child therefore holds the handle until it exits. PHP then frees every object, the highest id first, and curl leaves
 * a share's connections alone while a handle uses the share. So on the command line, where programs fork, the share has
 * the higher id. A web server's process outlives the request, so there the handle has it and everything is closed.
 *
 * @internal
 */
final class OwnedHandle
{
    public readonly \CurlHandle $curl;

    /** @var array<int, \CurlHandle> Held from the start, since no destructor runs after a fatal error. */
    private static array $held = [];

    private readonly int|false $owner;

    public function __construct()
    {
        // A new object takes the id that was freed last.
        $ids = [new \stdClass(), new \stdClass()];
        $forHandle = (spl_object_id($ids[0]) < spl_object_id($ids[1])) === (PHP_SAPI === 'cli') ? 0 : 1;
        unset($ids[$forHandle]);
        $this->curl = curl_init() ?: throw new RefusedException('curl could not start.');
        unset($ids);
        // The share also gives curl_exec and curl_multi_exec the same connections.
        $share = curl_share_init();
        curl_share_setopt($share, CURLSHOPT_SHARE, CURL_LOCK_DATA_CONNECT);
        curl_setopt($this->curl, CURLOPT_SHARE, $share);
        $this->owner = self::process();
        self::$held[spl_object_id($this->curl)] = $this->curl;
    }

    public function __destruct()
    {
        if (isset($this->owner) && !$this->isInherited()) {
            unset(self::$held[spl_object_id($this->curl)]);
        }
    }

    public function isInherited(): bool
    {
        return $this->owner !== self::process();
    }

    private static function process(): int|false
    {
        // Shared hosts disable getmypid, along with forking.
        return \function_exists('getmypid') ? getmypid() : false;
    }
}
