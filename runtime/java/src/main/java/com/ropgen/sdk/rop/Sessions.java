package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Holds the one session that a provider's calls share. */
final class Sessions {
  private final Callable<String> provider;
  private Grant current;

  Sessions(Callable<String> provider) {
    this.provider = Objects.requireNonNull(provider, "provider");
  }

  /**
   * Returns the session for a new call, or null. Only a call that needs one asks or waits, so that the provider can log
   * on through the same client.
   */
  synchronized Grant first(boolean needed, Duration timeout) {
    if (current == null || current.session.isCompletedExceptionally()) {
      current = needed ? ask(timeout) : null;
    }
    return needed || current != null && current.isGiven() ? current : null;
  }

  /** Returns the latest of the sessions that replace one that is gone. */
  synchronized Grant after(Grant gone, Duration timeout) {
    if (gone.next == null) {
      gone.next = ask(timeout);
      current = gone.next;
    }
    Grant latest = gone.next;
    while (latest.next != null) {
      latest = latest.next;
    }
    return latest;
  }

  /** Asks on a thread of its own, since the call that happened to ask may be cancelled while others wait. */
  private Grant ask(Duration timeout) {
    Grant grant = new Grant();
    Thread asker = Threads.daemon(() -> provide(grant.session), "session");
    asker.start();
    Future<?> timer = Threads.schedule(() -> {
      if (grant.session.completeExceptionally(new TimeoutException("no answer in " + timeout.toMillis() + " ms"))) {
        asker.interrupt();
      }
    }, timeout.toNanos());
    grant.session.whenComplete((session, failure) -> timer.cancel(false));
    return grant;
  }

  private void provide(CompletableFuture<String> answer) {
    try {
      String session = provider.call();
      if (Text.isEmpty(session)) {
        throw new IllegalStateException("it gave an empty session");
      }
      answer.complete(session);
    } catch (Exception | Error e) {
      answer.completeExceptionally(e);
    }
  }

  /** One answer of the provider. */
  static final class Grant {
    private final CompletableFuture<String> session = new CompletableFuture<>();
    /** Kept even if it failed, so that all who held this session share one fate. */
    private Grant next;

    private boolean isGiven() {
      return session.isDone() && !session.isCompletedExceptionally();
    }

    /** Waits for the session, or throws CancellationException. */
    String await(Cancellation cancellation) throws ExecutionException, InterruptedException {
      CompletableFuture<String> own = session.thenApply(Function.identity());
      Runnable giveUp = () -> own.cancel(false);
      cancellation.listen(giveUp);
      try {
        return own.get();
      } finally {
        cancellation.forget(giveUp);
      }
    }
  }
}
