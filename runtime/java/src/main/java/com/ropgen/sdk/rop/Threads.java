package com.ropgen.sdk.rop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The SDK's threads. They end when idle, and never keep the JVM alive. */
final class Threads {
  private static final int ASYNC_THREADS = 64;
  private static final int IDLE_SECONDS = 10;
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, task -> daemon(task, "timer"));

  /** Runs what may block on behalf of the timer, such as an application's callback, since the timer has one thread. */
  static final Executor CALLBACKS = Executors.newCachedThreadPool(task -> daemon(task, "callback"));

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(1, TimeUnit.MINUTES);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private Threads() {}

  /** Returns a pool for one client's async calls, so that a slow gateway delays no other client. */
  static Executor newAsyncPool() {
    ThreadPoolExecutor pool = new ThreadPoolExecutor(ASYNC_THREADS, ASYNC_THREADS,
        IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> daemon(task, "call"));
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  /** Returns an executor for one logon. Its thread has the InheritableThreadLocal values of the current thread. */
  static Executor newLogonThread() {
    CompletableFuture<Runnable> logon = new CompletableFuture<>();
    Thread thread = daemon(() -> logon.join().run(), "logon");
    return task -> {
      logon.complete(task);
      thread.start();
    };
  }

  static Future<?> schedule(Runnable task, long delayNanos) {
    // The timer's thread is woken for each task that is first in line. A placeholder there spares a busy client that.
    if (TIMER.getQueue().isEmpty()) {
      TIMER.schedule(() -> {}, 1, TimeUnit.SECONDS);
    }
    return TIMER.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
  }

  private static Thread daemon(Runnable task, String job) {
    Thread thread = new Thread(task, "rop-" + job);
    thread.setDaemon(true);
    return thread;
  }
}
