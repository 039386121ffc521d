package com.ropgen.sdk.rop;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * A streamed result, which must be closed. The time-out applies to each read.
 *
 * <p>A read that fails throws an IOException whose cause is the {@link TransportException} or
 * {@link CancellationException}.
 */
public class Download extends InputStream {
  private final HttpResponse response;
  /** The bytes that were read ahead to tell the download from a gateway error. */
  private final ByteArrayInputStream head;
  /** Null for a download that is all in memory. */
  private final Watchdog watchdog;
  private final Function<IOException, RuntimeException> explain;

  Download(HttpResponse response, byte[] head, Watchdog watchdog, Function<IOException, RuntimeException> explain) {
    this.response = response;
    this.head = new ByteArrayInputStream(head);
    this.watchdog = watchdog;
    this.explain = explain;
  }

  /** Returns a download of these bytes, as a test may. */
  public static Download of(byte[] content, String contentType) {
    Map<String, List<String>> headers = Collections.singletonMap("Content-Type", Arrays.asList(contentType));
    return new Download(new HttpResponse(200, headers, new ByteArrayInputStream(new byte[0])), content, null, null);
  }

  /** Returns the content type, which is empty if the gateway sent none. */
  public String getContentType() {
    return response.contentType();
  }

  /** Writes the rest to a file, closes the download, and returns the size. The file is replaced only on success. */
  public long saveTo(Path file) throws IOException {
    Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
    try {
      long size = Files.copy(this, partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return size;
    } finally {
      close();
      Files.deleteIfExists(partial);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (head.available() > 0 || watchdog == null) {
      return head.read(buffer, offset, length);
    }
    watchdog.start();
    try {
      return response.body.read(buffer, offset, length);
    } catch (IOException e) {
      RuntimeException cause = explain.apply(e);
      throw new IOException(cause.getMessage(), cause);
    } finally {
      watchdog.pause();
    }
  }

  @Override
  public void close() {
    Streams.closeQuietly(response.body);
    if (watchdog != null) {
      watchdog.close();
    }
  }
}
