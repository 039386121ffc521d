package com.ropgen.sdk.rop;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** What Java 8's streams lack. */
final class Streams {
  private static final int BUFFER_SIZE = 8192;
  private static final int FIRST_READ = 1024;
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Streams() {}

  /** Reads to the end of the stream, or until there are so many bytes. */
  static byte[] readUpTo(InputStream in, long limit) throws IOException {
    byte[] data = new byte[(int) Math.min(limit, FIRST_READ)];
    int size = fill(in, data, 0);
    while (size == data.length && size < limit) {
      if (size == MAX_ARRAY) {
        throw new IOException("the content is too large to hold in memory");
      }
      data = Arrays.copyOf(data, (int) Math.min(Math.min(limit, MAX_ARRAY), 2L * size));
      size = fill(in, data, size);
    }
    return size == data.length ? data : Arrays.copyOf(data, size);
  }

  /** Fills the buffer from an offset, and returns where the data ends: early only at the end of the stream. */
  static int fill(InputStream in, byte[] buffer, int offset) throws IOException {
    int size = offset;
    while (size < buffer.length) {
      int count = in.read(buffer, size, buffer.length - size);
      if (count < 0) {
        break;
      }
      size += count;
    }
    return size;
  }

  static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[BUFFER_SIZE];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
    }
  }

  static void closeQuietly(Closeable resource) {
    try {
      resource.close();
    } catch (IOException ignored) {
      // The outcome of the call is already known, and this doesn't change it.
    }
  }
}
