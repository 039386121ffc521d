package com.ropgen.sdk.rop;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Cancels, from another thread, the calls that have it in their {@link CallOptions}. They then throw
 * {@link CancellationException}. An async call needs none: cancel its future.
 */
public final class Cancellation {
  private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  /** Creates one that is not yet cancelled. */
  public Cancellation() {}

  /** Ends the calls in progress, and stops later ones from starting. The gateway may still run what it has got. */
  public void cancel() {
    cancelled = true;
    listeners.forEach(Runnable::run);
  }

  /** Reports whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** Runs the listener on cancellation, or now if that has happened. A race may run it twice, so that must be safe. */
  void listen(Runnable listener) {
    listeners.add(listener);
    if (cancelled) {
      listener.run();
    }
  }

  void forget(Runnable listener) {
    listeners.remove(listener);
  }
}
