<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\RefusedException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Upload;

/**
 * A request body that holds files, and is never whole in memory.
 *
 * @internal
 */
final class UploadBody
{
    public readonly int $length;

    /** @param \Closure(): \Generator<string> $write */
    private function __construct(public readonly string $contentType, private readonly \Closure $write)
    {
        // Old gateways need a Content-Length, and a dry run also finds an unreadable file before anything is sent.
        $length = 0;
        foreach ($write() as $piece) {
            $length += \strlen($piece);
        }
        $this->length = $length;
    }

    /** @param array<array-key, Upload> $files */
    public static function form(string $contentType, string $encodedParams, array $files): self
    {
        return new self($contentType, static function () use ($encodedParams, $files): \Generator {
            yield $encodedParams;
            $separator = $encodedParams === '' ? '' : '&';
            foreach ($files as $name => $file) {
                yield $separator . rawurlencode((string) $name) . '=' . rawurlencode("$file->type@");
                foreach ($file->pieces() as $piece) {
                    yield rawurlencode(base64_encode($piece));
                }
                $separator = '&';
            }
        });
    }

    /**
     * @param array<array-key, string> $params
     * @param array<array-key, Upload> $files
     */
    public static function multipart(array $params, array $files): self
    {
        $boundary = bin2hex(random_bytes(16));
        $write = static function () use ($boundary, $params, $files): \Generator {
            $start = "--$boundary\r\nContent-Disposition: form-data; name=";
            foreach ($params as $name => $value) {
                yield $start . self::quote((string) $name);
                yield "\r\nContent-Type: text/plain; charset=UTF-8\r\n\r\n$value\r\n";
            }
            foreach ($files as $name => $file) {
                $fileName = $file->name ?? ($file->type === '' ? 'file' : "file.$file->type");
                yield $start . self::quote((string) $name) . '; filename=' . self::quote($fileName);
                yield "\r\nContent-Type: application/octet-stream\r\n\r\n";
                yield from $file->pieces();
                yield "\r\n";
            }
            yield "--$boundary--\r\n";
        };

        return new self("multipart/form-data; charset=UTF-8; boundary=$boundary", $write);
    }

    /** @return \Generator<string> Exactly as many bytes as were declared, or else never that many. */
    public function pieces(): \Generator
    {
        $sent = 0;
        $held = '';
        try {
            foreach (($this->write)() as $piece) {
                $sent += \strlen($piece);
                if ($sent < $this->length) {
                    yield $piece;
                } elseif ($sent === $this->length) {
                    $held .= $piece;
                } else {
                    break;
                }
            }
        } catch (RefusedException $failure) {
            throw new TransportException($failure->getMessage());
        }
        if ($sent !== $this->length) {
            throw new TransportException('A file changed while it was being sent.');
        }

        yield $held;
    }

    private static function quote(string $text): string
    {
        if (preg_match('/^[^\x00-\x08\x0A-\x1F\x7F]*$/Du', $text) !== 1) {
            throw new RefusedException('The name of a part or a file must be UTF-8 with no control character.');
        }

        return '"' . addcslashes($text, '"\\') . '"';
    }
}
