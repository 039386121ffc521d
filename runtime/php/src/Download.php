<?php

declare(strict_types=1);

namespace Ropgen\Rop;

use Ropgen\Rop\Internal\Files;

/**
 * A result that is still arriving. It can be read once, and reading throws TransportException if it is cut off.
 *
 * @implements \IteratorAggregate<int, string>
 */
class Download implements \IteratorAggregate
{
    /** The media type that the gateway gave, or an empty string. */
    public readonly string $contentType;

    /**
     * @internal
     *
     * @param array<string, string> $headers By lower-case name.
     * @param \Generator<int, string>|null $pieces
     */
    public function __construct(public readonly array $headers, private ?\Generator $pieces)
    {
        $this->contentType = $headers['content-type'] ?? '';
    }

    /** Makes a download for a test's fake service to return. */
    public static function fromString(string $content, string $contentType = 'application/octet-stream'): self
    {
        return new self(['content-type' => $contentType], (static fn (): \Generator => yield $content)());
    }

    /** @return \Generator<int, string> The bytes in pieces, as they arrive. */
    public function getIterator(): \Generator
    {
        $pieces = $this->pieces ?? throw new \LogicException('The download has been read or closed already.');
        $this->pieces = null;

        return $pieces;
    }

    /** Returns all the bytes in one string. */
    public function contents(): string
    {
        $contents = '';
        foreach ($this as $piece) {
            $contents .= $piece;
        }

        return $contents;
    }

    /**
     * Writes the bytes to a file and returns their number. A failure leaves whatever was at the path as it was.
     *
     * @throws \RuntimeException if the file can't be written
     */
    public function saveTo(string $path): int
    {
        $failure = static fn (string $reason) => new \RuntimeException("$path can't be written: $reason.");
        $partial = $path . '.' . bin2hex(random_bytes(4)) . '.part';
        $file = Files::attempt(static fn () => fopen($partial, 'xb'), $failure);
        try {
            $size = 0;
            foreach ($this as $piece) {
                Files::attempt(static fn () => fwrite($file, $piece) === \strlen($piece), $failure);
                $size += \strlen($piece);
            }
            Files::attempt(static fn () => fclose($file) && rename($partial, $path), $failure);

            return $size;
        } catch (\Throwable $error) {
            if (is_resource($file)) {
                fclose($file);
            }
            unlink($partial);

            throw $error;
        }
    }

    /** Gives up a download that has not been read. Dropping the object does the same. */
    public function close(): void
    {
        $this->pieces = null;
    }
}
