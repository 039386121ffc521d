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

    /** The content type of a multipart body. It is null for a form, in which a file is type@base64. */
    public readonly ?string $multipartType;

    private readonly string $boundary;

    /**
     * @param array<array-key, string> $params
     * @param array<array-key, Upload> $files
     */
    public function __construct(private readonly array $params, private readonly array $files, bool $isMultipart)
    {
        $this->boundary = bin2hex(random_bytes(16));
        $this->multipartType = $isMultipart ? "multipart/form-data; charset=UTF-8; boundary=$this->boundary" : null;
        // Old gateways need a Content-Length. Measuring the body also finds an unreadable file before anything is sent.
        $length = 0;
        foreach ($isMultipart ? $this->multipart() : $this->form() as $piece) {
            $length += \strlen($piece);
        }
        $this->length = $length;
    }

    /**
     * Holds back the last piece until the files have ended, so a file that changed its size never completes a request.
     *
     * @return \Generator<string>
     */
    public function pieces(): \Generator
    {
        $sent = 0;
        $held = '';
        try {
            foreach ($this->multipartType === null ? $this->form() : $this->multipart() as $piece) {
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

    /** @return \Generator<string> */
    private function form(): \Generator
    {
        yield Text::query($this->params);
        $separator = $this->params === [] ? '' : '&';
        foreach ($this->files as $name => $file) {
            yield $separator . rawurlencode((string) $name) . '=' . rawurlencode("$file->type@");
            foreach ($file->pieces() as $piece) {
                yield rawurlencode(base64_encode($piece));
            }
            $separator = '&';
        }
    }

    /** @return \Generator<string> */
    private function multipart(): \Generator
    {
        $start = "--$this->boundary\r\nContent-Disposition: form-data; name=";
        foreach ($this->params as $name => $value) {
            yield $start . self::quote((string) $name);
            yield "\r\nContent-Type: text/plain; charset=UTF-8\r\n\r\n$value\r\n";
        }
        foreach ($this->files as $name => $file) {
            $fileName = $file->name ?? ($file->type === '' ? 'file' : "file.$file->type");
            yield $start . self::quote((string) $name) . '; filename=' . self::quote($fileName);
            yield "\r\nContent-Type: application/octet-stream\r\n\r\n";
            yield from $file->pieces();
            yield "\r\n";
        }
        yield "--$this->boundary--\r\n";
    }

    private static function quote(string $text): string
    {
        if (preg_match('/^[^\x00-\x08\x0A-\x1F\x7F]*$/Du', $text) !== 1) {
            throw new RefusedException('The name of a part or a file must be UTF-8 with no control character.');
        }

        return '"' . addcslashes($text, '"\\') . '"';
    }
}
