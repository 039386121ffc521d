<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Files;

/** A file to send. It is read in pieces, and from its start on each attempt. */
final class Upload
{
    /** The size is a multiple of three, so that each piece can be encoded in base64 on its own. */
    private const PIECE = 3 * 16384;

    /** The kind of file, such as png. */
    public readonly string $type;

    /** @param \Closure(): iterable<string> $read */
    private function __construct(private readonly \Closure $read, ?string $type, public readonly ?string $name)
    {
        $extension = strrchr($name ?? '', '.');
        $this->type = $type ?? ($extension === false ? '' : substr($extension, 1));
    }

    /** The type defaults to the extension of the name, and the name to the last part of the path. */
    public static function fromPath(string $path, ?string $type = null, ?string $name = null): self
    {
        $read = static function () use ($path): \Generator {
            if (!is_file($path)) {
                throw new RefusedException("There is no file $path to upload.");
            }
            $stream = Files::attempt(static fn () => fopen($path, 'rb'), self::unreadable(...));

            yield from self::piecesOf($stream);
        };

        return new self($read, $type, $name ?? basename($path));
    }

    public static function fromString(string $content, ?string $type = null, ?string $name = null): self
    {
        $read = static function () use ($content): \Generator {
            for ($at = 0; $at < \strlen($content); $at += self::PIECE) {
                yield substr($content, $at, self::PIECE);
            }
        };

        return new self($read, $type, $name);
    }

    /**
     * Sends what is left of a stream, which stays open. One that can't seek is first copied to a temporary file.
     * Forked processes share a stream's position, so each must open its own.
     *
     * @param resource $stream
     */
    public static function fromStream(mixed $stream, ?string $type = null, ?string $name = null): self
    {
        if (!is_resource($stream)) {
            throw self::unreadable('it is not an open stream');
        }
        if (!stream_get_meta_data($stream)['seekable']) {
            $copy = Files::attempt(static fn () => fopen('php://temp', 'w+b'), self::unreadable(...));
            Files::attempt(static fn () => stream_copy_to_stream($stream, $copy), self::unreadable(...));
            rewind($copy);
            $stream = $copy;
        }
        $start = (int) ftell($stream);
        $read = static function () use ($stream, $start): \Generator {
            if (!is_resource($stream) || fseek($stream, $start) !== 0) {
                throw self::unreadable('its stream is closed or can no longer seek');
            }

            yield from self::piecesOf($stream);
        };

        return new self($read, $type, $name);
    }

    /**
     * @internal
     *
     * @return iterable<string> The content. Every piece but the last is a multiple of three bytes long.
     */
    public function pieces(): iterable
    {
        return ($this->read)();
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['type' => $this->type, 'name' => $this->name];
    }

    /**
     * @param resource $stream
     *
     * @return \Generator<string>
     */
    private static function piecesOf(mixed $stream): \Generator
    {
        do {
            $piece = Files::attempt(static fn () => stream_get_contents($stream, self::PIECE), self::unreadable(...));
            yield $piece;
        } while (\strlen($piece) === self::PIECE);
    }

    private static function unreadable(string $reason): RefusedException
    {
        return new RefusedException("The upload can't be read: $reason.");
    }
}
