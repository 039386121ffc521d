package com.ropgen.sdk.rop;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;

/** One call, from its first attempt to its last. */
final class Invocation {
  /** A download is examined for a gateway error only if it ends within this many bytes. */
  private static final int EXAMINED_BYTES = 64 * 1024;
  private static final Pattern MAY_BE_ERROR = Pattern.compile("(?i)\\s*(text/.*|[^;]*(xml|json).*)?");

  /** This call's own copy, which takes in what providers give. */
  private final Settings settings;
  private final WireMethod<?> method;
  private final WireObject request;
  private final Cancellation cancellation;
  private int status;
  private String retryAfter;
  private RawReply reply;

  Invocation(Settings settings, WireMethod<?> method, WireObject request, Cancellation cancellation) {
    this.settings = settings;
    this.method = method;
    this.request = Objects.requireNonNull(request, "request");
    this.cancellation = cancellation;
  }

  Object run() {
    Sessions.Grant renewable = identify();
    Outgoing outgoing = new Outgoing(settings, method, request);
    int retries = 0;
    for (int number = 1; ; number++) {
      if (isCancelled()) {
        throw cancelled();
      }
      Transport.Exchange exchange = settings.transport.prepare(outgoing.sign(Instant.now()));
      long startedAt = System.nanoTime();
      try {
        Object result = attempt(exchange);
        report(number, startedAt, null, false);
        return result;
      } catch (CancellationException e) {
        report(number, startedAt, e, false);
        throw e;
      } catch (RopException e) {
        RetryPolicy policy = settings.profile.retryPolicy;
        policy.noteRateLimit(e, status, retryAfter);
        boolean renew = renewable != null && policy.isSessionGone(e);
        boolean again = renew || retries < settings.retries && policy.allows(e, status, method, settings.timeout);
        report(number, startedAt, e, again);
        if (renew) {
          use(settings.sessions.after(renewable, settings.timeout));
          renewable = null;
          outgoing = new Outgoing(settings, method, request);
        } else if (again) {
          pause(RetryPolicy.waitMillis(e, ++retries));
        } else {
          throw e;
        }
      }
    }
  }

  /** Asks the providers, if there are any, who makes the call. Returns the session that one gave, or null. */
  private Sessions.Grant identify() {
    if (isCancelled()) {
      throw cancelled();
    }
    if (settings.credentialsProvider != null) {
      try {
        settings.use(Objects.requireNonNull(settings.credentialsProvider.call(), "it gave null"));
      } catch (InterruptedException e) {
        throw interrupted();
      } catch (Exception e) {
        throw providerFailed("credentials", e);
      }
    }
    Sessions.Grant grant =
        settings.sessions == null ? null : settings.sessions.first(method.isSessionNeeded(), settings.timeout);
    if (grant != null) {
      use(grant);
    }
    return grant;
  }

  private void use(Sessions.Grant grant) {
    try {
      settings.useSession(grant.await(cancellation));
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      throw providerFailed("session", e.getCause());
    }
  }

  private RefusedException providerFailed(String provider, Throwable failure) {
    Throwable cause = redactor().mask(failure);
    return new RefusedException("the " + provider + " provider failed: " + cause, cause);
  }

  private Object attempt(Transport.Exchange exchange) {
    status = 0;
    retryAfter = "";
    reply = null;
    Watchdog watchdog = new Watchdog(exchange, settings.timeout, cancellation);
    HttpResponse response = null;
    Object result = null;
    try {
      watchdog.start();
      response = exchange.execute();
      status = response.status;
      retryAfter = response.header("Retry-After").trim();
      result = method.isDownload() ? download(response, exchange, watchdog) : read(response);
      return result;
    } catch (IOException e) {
      throw explain(e, exchange, watchdog);
    } catch (LinkageError e) {
      // Whatever building the client did not show, the caller must still learn whether the call may have run.
      throw explain(new IOException(e), exchange, watchdog);
    } finally {
      if (!(result instanceof Download)) {
        if (response != null) {
          Streams.closeQuietly(response.body);
        }
        watchdog.close();
      }
    }
  }

  private Object read(HttpResponse response) throws IOException {
    byte[] body = Streams.readUpTo(response.body, settings.maxReplyBytes + 1);
    if (body.length > settings.maxReplyBytes) {
      throw reader(body).unreadable("the body is larger than " + settings.maxReplyBytes + " bytes");
    }
    reply = new RawReply(response, body);
    return reader(body).read(response.contentType());
  }

  private Download download(HttpResponse response, Transport.Exchange exchange, Watchdog watchdog) throws IOException {
    Function<IOException, RuntimeException> explain = e -> explain(e, exchange, watchdog);
    boolean examined = MAY_BE_ERROR.matcher(response.contentType()).matches();
    boolean succeeded = ReplyReader.isSuccess(status);
    watchdog.pause();
    byte[] head = examined || !succeeded ? head(response.body, watchdog, succeeded) : new byte[0];
    reply = new RawReply(response, head);
    if (examined && head.length <= EXAMINED_BYTES) {
      reader(head).throwIfGatewayError();
    }
    if (!succeeded) {
      throw reader(head).unreadable("the status is not a success");
    }
    reply = new RawReply(response, new byte[0]);
    return new Download(response, head, watchdog, explain);
  }

  /** Reads enough of a download to examine it, and no more of one that is plainly neither XML nor JSON. */
  private static byte[] head(InputStream body, Watchdog watchdog, boolean mayStopEarly) throws IOException {
    byte[] head = new byte[EXAMINED_BYTES + 1];
    int size = 0;
    while (size < head.length && !(mayStopEarly && size > 0 && Character.isLetterOrDigit(head[0]))) {
      watchdog.start();
      int count = body.read(head, size, head.length - size);
      watchdog.pause();
      if (count < 0) {
        break;
      }
      size += count;
    }
    return Arrays.copyOf(head, size);
  }

  private ReplyReader reader(byte[] body) {
    return new ReplyReader(method, settings.profile, this::redactor, status, body);
  }

  private Redactor redactor() {
    return new Redactor(settings, request);
  }

  private RuntimeException explain(IOException failure, Transport.Exchange exchange, Watchdog watchdog) {
    if (isCancelled()) {
      return cancelled();
    }
    if (status != 0 && Streams.isBadCompression(failure)) {
      return reader(new byte[0]).unreadable("the body can't be decompressed");
    }
    Throwable cause = redactor().mask(failure);
    boolean expired = watchdog.hasExpired();
    boolean sent = status != 0 || exchange.mayHaveBeenSent();
    String problem = expired ? "timed out after " + settings.timeout.toMillis() + " ms" : "failed: " + cause;
    return new TransportException(
        (sent ? "the call to " : "connecting to ") + settings.endpoint + " " + problem, cause, expired, sent);
  }

  private void report(int number, long startedAt, RuntimeException failure, boolean retry) {
    if (!settings.observers.isEmpty()) {
      Duration duration = Duration.ofNanos(System.nanoTime() - startedAt);
      Attempt attempt = new Attempt(method.name, settings.version(method), number, status, duration, failure, retry);
      settings.observers.forEach(observer -> tell(observer, attempt));
    }
    if (settings.onReply != null && reply != null && !retry) {
      tell(settings.onReply, reply);
    }
  }

  /** A listener's failure must not pass for the call's, or the caller might repeat a write that succeeded. */
  private static <T> void tell(Consumer<T> listener, T event) {
    try {
      listener.accept(event);
    } catch (RuntimeException | LinkageError e) {
      Logger.getLogger(RopClient.class.getName()).log(Level.WARNING, "A listener failed", e);
    }
  }

  private void pause(long millis) {
    try {
      cancellation.pause(millis);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return cancelled();
  }

  private boolean isCancelled() {
    return cancellation.isCancelled() || Thread.currentThread().isInterrupted();
  }

  private CancellationException cancelled() {
    return new CancellationException("the call of " + method.name + " was cancelled");
  }
}
