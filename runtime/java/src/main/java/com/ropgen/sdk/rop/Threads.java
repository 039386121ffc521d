package com.ropgen.sdk.rop;

import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that all clients share. They end when idle, and never keep the JVM alive. */
final class Threads {
  static final ThreadPoolExecutor ASYNC = new ThreadPoolExecutor(
      64, 64, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), task -> daemon(task, "call"));
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, task -> daemon(task, "timer"));

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(1, TimeUnit.MINUTES);
    TIMER.allowCoreThreadTimeOut(true);
    ASYNC.allowCoreThreadTimeOut(true);
  }

  private Threads() {}

  static Future<?> schedule(Runnable task, long delayNanos) {
    // The timer's thread is woken for each task that is first in line. A placeholder there spares a busy client that.
    if (TIMER.getQueue().isEmpty()) {
      TIMER.schedule(() -> {}, 1, TimeUnit.SECONDS);
    }
    return TIMER.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
  }

  static Thread daemon(Runnable task, String job) {
    Thread thread = new Thread(task, "rop-" + job);
    thread.setDaemon(true);
    return thread;
  }
}
