package com.ropgen.sdk.rop;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * One call, from its first attempt to its last. It never waits by itself: each step returns a future that completes
 * when the next attempt may begin, so that an async call holds no thread in between.
 */
final class Invocation {
  private static final CompletableFuture<Void> NO_WAIT = CompletableFuture.completedFuture(null);

  /** This call's own copy of the settings, which takes in what the providers give. */
  final Settings settings;
  final WireMethod<?> method;
  final Cancellation cancellation;
  /** The method's result, once {@link #attempt} has returned null. */
  Object result;
  /** The failure that the next attempt is a retry of, or null. */
  RopException retriedFailure;

  private final WireObject request;
  private final RetryPolicy retryPolicy;
  private Executor logonThread = task -> Threads.newLogonThread().execute(task);
  /** The logon whose session the call sends, or null if no provider gives it one. */
  private SessionCache.Logon logon;
  /** Null until the request has been encoded with the current session. */
  private RequestEncoder encoder;
  private int attempts;

  Invocation(Settings settings, WireMethod<?> method, WireObject request, Cancellation cancellation) {
    this.settings = settings;
    this.method = method;
    this.request = Objects.requireNonNull(request, "request");
    this.cancellation = cancellation;
    settings.useSettingsOf(method);
    retryPolicy = new RetryPolicy(settings, method);
  }

  /** Settles who makes the call, and returns the wait before its first attempt. It runs on the caller's thread. */
  CompletableFuture<?> start(boolean async) {
    throwIfCancelled();
    if (settings.credentialsProvider != null) {
      settings.useCredentials(askForCredentials());
    }
    settings.dropAnotherAppsSession();
    if (settings.sessions == null) {
      return NO_WAIT;
    }
    // A method that needs no session never waits for one, so that a provider can log on through the same client.
    logon = method.sessionNeeded
        ? settings.sessions.obtain(settings, null, logonThread)
        : settings.sessions.kept(settings.appKey);
    if (async) {
      // A renewal would start on a pool's thread, and inherit the thread-local values of some other caller.
      logonThread = Threads.newLogonThread();
    }
    return waitForLogon();
  }

  /** Makes all the attempts on this thread, starting when the first wait is over, and returns the result. */
  Object finish(CompletableFuture<?> firstWait) {
    for (CompletableFuture<?> wait = firstWait; wait != null; wait = attempt()) {
      try {
        wait.get();
      } catch (InterruptedException | ExecutionException e) {
        // No wait fails, so this is an interruption. The next attempt reports it as a cancellation.
        wait.cancel(false);
        Thread.currentThread().interrupt();
      }
    }
    return result;
  }

  /** Makes one attempt. Returns the wait before the next, or null after a success, or throws the call's failure. */
  CompletableFuture<?> attempt() {
    throwIfCancelled();
    if (encoder == null) {
      useProvidedSession();
      encoder = new RequestEncoder(settings, method, request);
    }
    HttpAttempt attempt = new HttpAttempt(this, encoder.sign(Instant.now()));
    try {
      result = attempt.send();
    } catch (RopException | CancellationException failure) {
      return afterFailure(attempt, failure);
    }
    report(attempt, null, false);
    return null;
  }

  private CompletableFuture<?> afterFailure(HttpAttempt attempt, RuntimeException failure) {
    RetryPolicy.Decision decision = retryPolicy.decide(failure, attempt.status(), logon != null);
    report(attempt, failure, decision != RetryPolicy.Decision.FAIL);
    if (decision == RetryPolicy.Decision.FAIL) {
      throw failure;
    }
    retriedFailure = (RopException) failure;
    if (decision == RetryPolicy.Decision.RETRY) {
      return pause(retryPolicy.nextWait(retriedFailure));
    }
    logon = settings.sessions.obtain(settings, logon, logonThread);
    encoder = null;
    return waitForLogon();
  }

  private AppCredentials askForCredentials() {
    try {
      return Objects.requireNonNull(settings.credentialsProvider.call(), "it gave null");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } catch (Exception e) {
      throw providerFailed("credentials", e);
    }
  }

  /** Each call waits for a logon for its own time-out, however long others have waited or will wait. */
  private CompletableFuture<?> waitForLogon() {
    if (logon == null || logon.session.isDone()) {
      return NO_WAIT;
    }
    CompletableFuture<Void> wait = pause(settings.timeout);
    logon.session.whenComplete((session, failure) -> wait.complete(null));
    return wait;
  }

  private void useProvidedSession() {
    if (logon == null) {
      return;
    }
    if (!logon.session.isDone()) {
      throw providerFailed("session", new TimeoutException("no answer in " + settings.timeout.toMillis() + " ms"));
    }
    try {
      settings.useSession(logon.session.join());
    } catch (CompletionException e) {
      logon.recentSessions().forEach(settings::mask);
      throw providerFailed("session", e.getCause());
    }
  }

  private RefusedException providerFailed(String provider, Throwable failure) {
    Throwable cause = redactor().mask(failure);
    return new RefusedException("the " + provider + " provider failed: " + cause, cause);
  }

  /** Returns a future that completes after a time, or as soon as the call is cancelled. */
  private CompletableFuture<Void> pause(Duration time) {
    CompletableFuture<Void> wait = new CompletableFuture<>();
    Runnable end = () -> wait.complete(null);
    Future<?> timer = Threads.schedule(end, time.toNanos());
    cancellation.listen(end);
    wait.whenComplete((nothing, failure) -> {
      timer.cancel(false);
      cancellation.forget(end);
    });
    return wait;
  }

  Redactor redactor() {
    return new Redactor(settings, request);
  }

  boolean isCancelled() {
    return cancellation.isCancelled() || Thread.currentThread().isInterrupted();
  }

  CancellationException cancelled() {
    return new CancellationException("the call of " + method.name + " was cancelled");
  }

  private void throwIfCancelled() {
    if (isCancelled()) {
      throw cancelled();
    }
  }

  private void report(HttpAttempt attempt, RuntimeException failure, boolean willRetry) {
    attempts++;
    if (settings.logging || !settings.observers.isEmpty()) {
      Attempt event = new Attempt(
          method.name, settings.version(method), attempts, attempt.status(), attempt.elapsed(), failure, willRetry);
      if (settings.logging) {
        tell(Invocation::log, event);
      }
      settings.observers.forEach(observer -> tell(observer, event));
    }
    if (settings.onReply != null && attempt.reply != null && !willRetry) {
      tell(settings.onReply, attempt.reply);
    }
  }

  private static void log(Attempt attempt) {
    Logger logger = Logger.getLogger(RopClient.class.getName());
    logger.logp(attempt.getFailure() == null ? Level.INFO : Level.WARNING, logger.getName(), "call", attempt::toString);
  }

  /** A listener's failure must not pass for the call's, or the caller might repeat a write that succeeded. */
  private static <T> void tell(Consumer<T> listener, T event) {
    try {
      listener.accept(event);
    } catch (RuntimeException | LinkageError e) {
      Logger.getLogger(RopClient.class.getName()).log(Level.WARNING, "A listener failed", e);
    }
  }
}
