package com.ropgen.sdk.rop;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/** Sends a signed request once, within the call's time-out, and reads the reply. */
final class HttpAttempt {
  /** A download is examined for a gateway error only if it ends within this many bytes. */
  private static final int EXAMINED_BYTES = 64 * 1024;
  private static final Pattern MAY_BE_ERROR = Pattern.compile("(?i)\\s*(text/.*|[^;]*(xml|json).*)?");

  /** Null unless a whole reply came. */
  RawReply reply;

  private final Invocation call;
  private final Settings settings;
  private final Transport.Exchange exchange;
  private final Watchdog watchdog;
  private final long startedAt = System.nanoTime();
  /** Null until the headers have come. */
  private HttpResponse response;

  HttpAttempt(Invocation call, HttpRequest signed) {
    this.call = call;
    settings = call.settings;
    exchange = settings.transport.prepare(signed);
    watchdog = new Watchdog(exchange, settings.timeout, call.cancellation);
  }

  int status() {
    return response == null ? 0 : response.status;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startedAt);
  }

  /** Returns the method's result, or throws a RopException or CancellationException. */
  Object send() {
    Object result = null;
    try {
      watchdog.start();
      response = exchange.execute();
      result = call.method.download ? download() : read();
      return result;
    } catch (RopException e) {
      throw withRateLimit(e);
    } catch (IOException e) {
      throw explain(e);
    } catch (LinkageError e) {
      // Even if the libraries don't fit together, the caller must learn whether the call may have run.
      throw explain(new IOException(e));
    } finally {
      // A download's reader closes the body and the watchdog.
      if (!(result instanceof Download)) {
        if (response != null) {
          Streams.closeQuietly(response.body);
        }
        watchdog.close();
      }
    }
  }

  private Object read() throws IOException {
    byte[] body = Streams.readUpTo(response.body, settings.maxReplyBytes + 1);
    if (body.length > settings.maxReplyBytes) {
      throw reader(body).unreadable("the body is larger than " + settings.maxReplyBytes + " bytes");
    }
    reply = new RawReply(response, body);
    return reader(body).read(response.contentType());
  }

  private Download download() throws IOException {
    boolean examined = MAY_BE_ERROR.matcher(response.contentType()).matches();
    boolean succeeded = ReplyReader.isSuccess(response.status);
    watchdog.pause();
    byte[] head = examined || !succeeded ? readHead(succeeded) : new byte[0];
    reply = new RawReply(response, head);
    if (examined && head.length <= EXAMINED_BYTES) {
      reader(head).throwIfGatewayError();
    }
    if (!succeeded) {
      throw reader(head).unreadable(ReplyReader.BAD_STATUS);
    }
    reply = new RawReply(response, new byte[0]);
    return new Download(response, head, watchdog, this::explain);
  }

  /** Reads enough of a download to examine it. One that starts with a letter or digit is neither XML nor JSON. */
  private byte[] readHead(boolean mayStopEarly) throws IOException {
    byte[] head = new byte[EXAMINED_BYTES + 1];
    int size = 0;
    while (size < head.length && !(mayStopEarly && size > 0 && Character.isLetterOrDigit(head[0]))) {
      watchdog.start();
      int count = response.body.read(head, size, head.length - size);
      watchdog.pause();
      if (count < 0) {
        break;
      }
      size += count;
    }
    return Arrays.copyOf(head, size);
  }

  private ReplyReader reader(byte[] body) {
    return new ReplyReader(call.method, settings, call::redactor, response.status, body);
  }

  /** Turns a failure of the connection into the exception that the caller sees. */
  private RuntimeException explain(IOException failure) {
    if (call.isCancelled()) {
      return call.cancelled();
    }
    if (response != null && failure instanceof ZipException) {
      return withRateLimit(reader(new byte[0]).unreadable("the body can't be decompressed"));
    }
    Throwable cause = call.redactor().mask(failure);
    boolean expired = watchdog.expired;
    boolean sent = response != null || exchange.mayHaveBeenSent();
    String problem = expired ? "timed out after " + settings.timeout.toMillis() + " ms" : "failed: " + cause;
    return withRateLimit(new TransportException(
        (sent ? "the call to " : "connecting to ") + settings.endpoint + " " + problem, cause, expired, sent));
  }

  private RopException withRateLimit(RopException failure) {
    if (response != null) {
      RateLimits.record(failure, response, settings.profile);
    }
    return failure;
  }
}
