package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.concurrent.Future;

/** Ends an exchange on time-out or cancellation. Restarting it is cheap, as a download does that for each read. */
final class Watchdog {
  private final Transport.Exchange exchange;
  private final Cancellation cancellation;
  private final Runnable abort;
  private final long timeoutNanos;
  private long startedAt;
  private boolean running;
  /** Whether the time-out has ended the exchange. */
  volatile boolean expired;
  private Future<?> timer;

  Watchdog(Transport.Exchange exchange, Duration timeout, Cancellation cancellation) {
    this.exchange = exchange;
    this.cancellation = cancellation;
    timeoutNanos = timeout.toNanos();
    abort = exchange::cancel;
    cancellation.listen(abort);
  }

  synchronized void start() {
    startedAt = System.nanoTime();
    running = true;
    if (timer == null) {
      timer = Threads.schedule(this::check, timeoutNanos);
    }
  }

  synchronized void pause() {
    running = false;
  }

  synchronized void close() {
    running = false;
    if (timer != null) {
      timer.cancel(false);
    }
    cancellation.forget(abort);
  }

  /** Runs on the timer. If the watchdog was restarted meanwhile, it sets the timer again for the time that is left. */
  private synchronized void check() {
    long left = timeoutNanos - (System.nanoTime() - startedAt);
    timer = running && left > 0 ? Threads.schedule(this::check, left) : null;
    if (running && left <= 0) {
      expired = true;
      // Closing a stalled connection may block, and the timer's one thread serves every call.
      Threads.CALLBACKS.execute(abort);
    }
  }
}
