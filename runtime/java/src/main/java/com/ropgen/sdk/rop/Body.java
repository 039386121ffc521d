package com.ropgen.sdk.rop;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** The body of a POST. It streams its files, and can be written again for a retry. */
final class Body {
  static final String FORM_TYPE = "application/x-www-form-urlencoded; charset=UTF-8";
  /** The size of a piece is a multiple of three, so that base64 pads only the last one. */
  private static final int BASE64_PIECE = 3 * 2048;

  final String contentType;
  /** The number of bytes, which no longer changes once a factory method has returned. */
  long length;
  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder(256);

  private Body(String contentType) {
    this.contentType = contentType;
  }

  static Body form(List<Param> params) throws IOException {
    Body body = new Body(FORM_TYPE);
    String separator = "";
    for (Param param : params) {
      Text.appendUrlEncoded(body.pending.append(separator), param.name).append('=');
      Text.appendUrlEncoded(body.pending, param.file == null ? param.text : param.file.getType() + "@");
      if (param.file != null) {
        body.addBase64(param.file);
      }
      separator = "&";
    }
    return body.flush();
  }

  static Body json(String text) {
    Body body = new Body("application/json;charset=UTF-8");
    body.pending.append(text);
    return body.flush();
  }

  static Body multipart(List<Param> params) throws IOException {
    String boundary = UUID.randomUUID().toString();
    Body body = new Body("multipart/form-data; charset=UTF-8; boundary=" + boundary);
    StringBuilder text = body.pending;
    for (Param param : params) {
      text.append("--").append(boundary).append("\r\nContent-Disposition: form-data; name=").append(quote(param.name));
      if (param.file == null) {
        text.append("\r\nContent-Type: text/plain; charset=UTF-8\r\n\r\n").append(param.text);
      } else {
        text.append("; filename=").append(quote(param.file.getName()));
        text.append("\r\nContent-Type: application/octet-stream\r\n\r\n");
        body.addWhole(param.file);
      }
      text.append("\r\n");
    }
    text.append("--").append(boundary).append("--\r\n");
    return body.flush();
  }

  void writeTo(OutputStream out) throws IOException {
    for (Part part : parts) {
      part.writeTo(out);
    }
  }

  private static String quote(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "%0D").replace("\n", "%0A") + '"';
  }

  private Body flush() {
    byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
    pending.setLength(0);
    parts.add(out -> out.write(bytes));
    length += bytes.length;
    return this;
  }

  private void addWhole(Upload file) throws IOException {
    flush();
    length += file.size();
    parts.add(out -> {
      try (InputStream in = file.open()) {
        Streams.copy(in, out);
      }
    });
  }

  private void addBase64(Upload file) throws IOException {
    flush();
    // Old servers refuse a chunked form, and only a pass over the file tells how much escaping adds.
    length += file.size() == 0 ? 0 : writeBase64(file, null);
    parts.add(out -> writeBase64(file, out));
  }

  /** Writes the file in URL-encoded base64 and returns its length. If the stream is null, it only measures. */
  private static long writeBase64(Upload file, OutputStream out) throws IOException {
    byte[] raw = new byte[BASE64_PIECE];
    byte[] encoded = new byte[BASE64_PIECE / 3 * 4];
    byte[] escaped = new byte[3 * encoded.length];
    long total = 0;
    try (InputStream in = file.open()) {
      for (int size = Streams.fill(in, raw, 0); size > 0; size = Streams.fill(in, raw, 0)) {
        int encodedSize = Base64.getEncoder().encode(size == raw.length ? raw : Arrays.copyOf(raw, size), encoded);
        int escapedSize = escape(encoded, encodedSize, escaped);
        if (out != null) {
          out.write(escaped, 0, escapedSize);
        }
        total += escapedSize;
      }
    }
    return total;
  }

  private static int escape(byte[] base64, int size, byte[] escaped) {
    int end = 0;
    for (int i = 0; i < size; i++) {
      byte c = base64[i];
      if (c == '+' || c == '/' || c == '=') {
        escaped[end++] = '%';
        escaped[end++] = (byte) ('0' + (c >> 4));
        escaped[end++] = (byte) ('A' + (c & 15) - 10);
      } else {
        escaped[end++] = c;
      }
    }
    return end;
  }

  private interface Part {
    void writeTo(OutputStream out) throws IOException;
  }
}
