package com.ropgen.sdk.rop;

import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;
import okio.BufferedSource;
import okio.ForwardingSource;
import okio.Okio;
import okio.Source;

/**
 * Decompresses a body with the JDK, before OkHttp can. The application decides which Okio there is, and many versions
 * fail on a valid header with a long extra field: CVE-2023-3635.
 */
final class OkHttpGzip extends ForwardingSource {
  private static final int NO_CONTENT = 204;
  private static final int BUFFER_SIZE = 8192;

  private final BufferedSource compressed;
  /** Null until the first read, since making it reads the header. */
  private Source plain;

  private OkHttpGzip(BufferedSource compressed) {
    super(compressed);
    this.compressed = compressed;
  }

  static Response decompress(Response response) {
    if (!"gzip".equalsIgnoreCase(response.header("Content-Encoding")) || response.code() == NO_CONTENT) {
      return response;
    }
    BufferedSource source = Okio.buffer(new OkHttpGzip(response.body().source()));
    return response.newBuilder().removeHeader("Content-Encoding").removeHeader("Content-Length")
        .body(ResponseBody.create(response.body().contentType(), -1, source)).build();
  }

  @Override
  public long read(Buffer sink, long wanted) throws IOException {
    if (plain == null) {
      plain = Okio.source(new GZIPInputStream(compressed.inputStream(), BUFFER_SIZE));
    }
    long count = plain.read(sink, wanted);
    if (count < 0 && !compressed.exhausted()) {
      throw new ZipException("there are bytes after the end of the gzip");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    (plain == null ? compressed : plain).close();
  }
}
