package com.ropgen.sdk.rop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs an {@link Invocation} on other threads, and completes a future with its outcome. */
final class AsyncCall<R> {
  private final CompletableFuture<R> future = new CompletableFuture<>();
  private final Settings settings;
  private Invocation invocation;

  AsyncCall(Settings settings) {
    this.settings = settings;
  }

  CompletableFuture<R> start(WireMethod<R> method, WireObject request) {
    Cancellation cancellation = new Cancellation();
    future.whenComplete((result, failure) -> {
      if (failure != null) {
        cancellation.cancel();
      }
    });
    if (settings.cancellation != null) {
      Runnable cancelFuture = () -> future.cancel(false);
      settings.cancellation.listen(cancelFuture);
      future.whenComplete((result, failure) -> settings.cancellation.forget(cancelFuture));
    }
    runOrFail(() -> {
      invocation = new Invocation(settings, method, request, cancellation);
      CompletableFuture<?> wait = invocation.start(true);
      // An application's executor gets a call as one task, which it can wrap and await. A provider's own calls keep
      // off it, since every thread there may be waiting for that provider.
      if (settings.executor == null || SessionCache.isProviderThread()) {
        attemptAfter(wait);
      } else {
        submit(settings.executor, () -> complete(invocation.finish(wait)));
      }
    });
    return future;
  }

  /** Takes a thread of the client's pool for each attempt, and none for the waits between them. */
  private void attemptAfter(CompletableFuture<?> wait) {
    if (wait == null) {
      complete(invocation.result);
    } else {
      wait.thenRun(() -> runOrFail(() -> submit(settings.asyncPool, () -> attemptAfter(invocation.attempt()))));
    }
  }

  /** Queues a step. If the call's time-out passes before a thread is free, the call fails and the step never runs. */
  private void submit(Executor executor, Runnable step) {
    AtomicBoolean queued = new AtomicBoolean(true);
    Future<?> timer = Threads.schedule(() -> {
      if (queued.getAndSet(false)) {
        Threads.CALLBACKS.execute(this::failInQueue);
      }
    }, settings.timeout.toNanos());
    try {
      executor.execute(() -> {
        timer.cancel(false);
        if (queued.getAndSet(false)) {
          runOrFail(step);
        }
      });
    } catch (RejectedExecutionException e) {
      throw new RefusedException("the executor takes no more calls", e);
    }
  }

  /** A refusal says that nothing was sent, so a call that has made an attempt ends with that attempt's failure. */
  private void failInQueue() {
    future.completeExceptionally(invocation.retriedFailure != null ? invocation.retriedFailure
        : new RefusedException("no thread was free within the time-out of " + settings.timeout.toMillis() + " ms"));
  }

  private void runOrFail(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | Error e) {
      future.completeExceptionally(e);
    }
  }

  @SuppressWarnings("unchecked")
  private void complete(Object result) {
    // Nobody else can close a download that arrives after its future was cancelled.
    if (!future.complete((R) result) && result instanceof Download) {
      ((Download) result).close();
    }
  }
}
