<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use PHPUnit\Framework\TestCase;
use Ropgen\Rop\Download;
use Ropgen\Rop\Internal\UploadBody;
use Ropgen\Rop\RefusedException;
use Ropgen\Rop\TransportException;
use Ropgen\Rop\Upload;

final class FilesTest extends TestCase
{
    private string $path;

    protected function setUp(): void
    {
        $this->path = sys_get_temp_dir() . '/rop-' . bin2hex(random_bytes(8)) . '.png';
    }

    protected function tearDown(): void
    {
        array_map(unlink(...), glob("$this->path*"));
    }

    public function testEachSourceIsSentWholeOnEachAttempt(): void
    {
        $content = str_repeat("\xFB\xFF1234567", 20000);
        file_put_contents($this->path, $content);
        [$writer, $pipe] = stream_socket_pair(STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0);
        fwrite($writer, 'piped');
        fclose($writer);
        $stream = fopen($this->path, 'rb');
        fread($stream, 1);
        $transport = new FakeTransport([new TransportException('refused', false), 'null']);

        $transport->gateway()->call('m', [
            'path' => Upload::fromPath($this->path),
            'string' => Upload::fromString($content, 'gif'),
            'stream' => Upload::fromStream($stream, name: 'a.b.txt'),
            'pipe' => Upload::fromStream($pipe, 'bin'),
        ]);

        self::assertSame($transport->bodies[0], $transport->bodies[1]);
        self::assertSame('png@' . base64_encode($content), $transport->sent('path'));
        self::assertSame('gif@' . base64_encode($content), $transport->sent('string'));
        self::assertSame('txt@' . base64_encode(substr($content, 1)), $transport->sent('stream'));
        self::assertSame('bin@' . base64_encode('piped'), $transport->sent('pipe'));
    }

    public function testAMissingFileIsRefused(): void
    {
        $this->expectExceptionObject(new RefusedException("There is no file $this->path"));
        (new FakeTransport())->gateway()->call('m', ['file' => Upload::fromPath($this->path)]);
    }

    /**
     * @testWith ["ab"]
     *           ["abcd"]
     */
    public function testAFileThatChangesNeverCompletesItsRequest(string $changed): void
    {
        file_put_contents($this->path, 'abc');
        $body = new UploadBody([], ['file' => Upload::fromPath($this->path)], isMultipart: true);
        file_put_contents($this->path, $changed);

        $sent = '';
        $this->expectExceptionObject(new TransportException('changed'));
        try {
            foreach ($body->pieces() as $piece) {
                $sent .= $piece;
            }
        } finally {
            self::assertLessThan($body->length, strlen($sent));
        }
    }

    public function testACutOffDownloadLeavesTheOldFile(): void
    {
        $pieces = static function (bool $cut): \Generator {
            yield 'new';
            yield $cut ? throw new TransportException('cut off') : 'er';
        };
        self::assertSame(5, (new Download([], $pieces(false)))->saveTo($this->path));

        $this->expectException(TransportException::class);
        try {
            (new Download([], $pieces(true)))->saveTo($this->path);
        } finally {
            self::assertSame([[$this->path], 'newer'], [glob("$this->path*"), file_get_contents($this->path)]);
        }
    }
}
