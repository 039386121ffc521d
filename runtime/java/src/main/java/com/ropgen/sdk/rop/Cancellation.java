package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Cancels, from another thread, the calls that have it in their {@link CallOptions}. They then throw
 * {@link CancellationException}. An async call needs none: cancel its future.
 */
public final class Cancellation {
  private final Set<Runnable> listeners = new HashSet<>();
  private volatile boolean cancelled;

  /** Creates one that is not yet cancelled. */
  public Cancellation() {}

  /** Ends the calls in progress, and stops later ones from starting. The gateway may still run what it has got. */
  public void cancel() {
    List<Runnable> waiting;
    synchronized (listeners) {
      cancelled = true;
      waiting = new ArrayList<>(listeners);
      listeners.clear();
    }
    waiting.forEach(Runnable::run);
  }

  /** Reports whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** Runs the listener on cancellation, or now if that has happened. */
  void listen(Runnable listener) {
    synchronized (listeners) {
      if (!isCancelled()) {
        listeners.add(listener);
        return;
      }
    }
    listener.run();
  }

  void forget(Runnable listener) {
    synchronized (listeners) {
      listeners.remove(listener);
    }
  }
}
