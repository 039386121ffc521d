package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Keeps the sessions that one provider has given, by app key, and runs the logons that get them. */
final class SessionCache {
  private static final int MAX_APP_KEYS = 1024;
  private static final int MAX_MASKED_SESSIONS = 8;
  /** The account whose logon the current thread is running, if it is a provider's thread. */
  private static final ThreadLocal<Account> LOGGING_ON = new ThreadLocal<>();

  private final ClientBuilder.SessionProvider provider;
  /** In order of use, so that the first is the one to drop. */
  private final Map<String, Account> accounts = new LinkedHashMap<>(16, 0.75f, true);

  SessionCache(ClientBuilder.SessionProvider provider) {
    this.provider = provider;
  }

  static boolean isProviderThread() {
    return LOGGING_ON.get() != null;
  }

  /** Returns the logon whose session is kept for an app key, or null. It never asks the provider. */
  synchronized Logon kept(String appKey) {
    Account account = accounts.get(appKey);
    return account == null ? null : account.kept;
  }

  /**
   * Returns the logon whose session a call is to send: the kept one, one under way, or a new one.
   *
   * @param expired the logon whose session the gateway has just rejected, or null
   * @param thread runs the provider if a new logon is needed
   */
  synchronized Logon obtain(Settings call, Logon expired, Executor thread) {
    Account account = accounts.computeIfAbsent(call.appKey, unused -> new Account());
    if (accounts.size() > MAX_APP_KEYS) {
      accounts.remove(accounts.keySet().iterator().next());
    }
    boolean firstToNotice = expired != null && account.kept == expired;
    if (firstToNotice) {
      account.kept = null;
    }
    if (account.kept != null) {
      return account.kept;
    }
    if (LOGGING_ON.get() == account) {
      throw new RefusedException("the session provider called a method that needs the session that it is to give");
    }
    Logon latest = account.latest;
    if (expired != null && !firstToNotice && latest != null && latest.session.isCompletedExceptionally()) {
      // Calls that held the same expired session share one renewal, even a failed one.
      return latest;
    }
    if (latest != null && latest.isWorthJoining(call)) {
      latest.allow(call.timeout);
      return latest;
    }
    account.latest = new Logon(account, call);
    thread.execute(account.latest.task);
    return account.latest;
  }

  /** What is known of one app key's sessions. The cache's lock guards it. */
  private static final class Account {
    /** Null until the provider has answered, and again once the gateway has rejected that session. */
    Logon kept;
    Logon latest;
    /** The number of the newest logon that has answered. An older one's late answer is not kept. */
    long newestAnswer;
    volatile List<String> recentSessions = Collections.emptyList();
  }

  /** One request to the provider. It runs on a thread of its own, so that no call's end can end it. */
  final class Logon {
    final CompletableFuture<String> session = new CompletableFuture<>();
    private final Account account;
    private final long number;
    private final FutureTask<Void> task;
    private final long startedAt = System.nanoTime();
    /** How long after its start the logon is interrupted. The cache's lock guards this and the timer. */
    private long allowedNanos;
    private Future<?> timer;

    private Logon(Account account, Settings call) {
      this.account = account;
      number = account.latest == null ? 1 : account.latest.number + 1;
      String appKey = call.appKey;
      task = new FutureTask<>(() -> ask(appKey), null);
      allow(call.clientTimeout);
      allow(call.timeout);
      timer = Threads.schedule(this::interruptIfOverdue, allowedNanos);
    }

    /** Returns the app key's last few sessions, which a provider's error may quote. */
    List<String> recentSessions() {
      return account.recentSessions;
    }

    /** A logon that has outlasted both the client's time-out and the call's may never answer. */
    private boolean isWorthJoining(Settings call) {
      long patience = Math.max(call.clientTimeout.toNanos(), call.timeout.toNanos());
      return !session.isDone() && !task.isCancelled() && System.nanoTime() - startedAt <= patience;
    }

    /** Puts off the interruption of the provider until at least this much more time has passed. */
    private void allow(Duration time) {
      allowedNanos = Math.max(allowedNanos, System.nanoTime() - startedAt + time.toNanos());
    }

    /** Decides under the lock, so that no call can join a logon between the decision and the interruption. */
    private void interruptIfOverdue() {
      synchronized (SessionCache.this) {
        long left = allowedNanos - (System.nanoTime() - startedAt);
        if (left > 0) {
          timer = Threads.schedule(this::interruptIfOverdue, left);
        } else {
          task.cancel(true);
        }
      }
    }

    private void ask(String appKey) {
      LOGGING_ON.set(account);
      try {
        keep(provider.sessionFor(appKey));
      } catch (Exception | Error e) {
        // By the time of an interruption every call's wait has run out, and each reports that as its time-out.
        if (!task.isCancelled()) {
          session.completeExceptionally(new CompletionException(e));
        }
      }
      synchronized (SessionCache.this) {
        timer.cancel(false);
      }
    }

    private void keep(String answer) {
      if (Text.isEmpty(answer)) {
        throw new IllegalStateException("it gave an empty session");
      }
      synchronized (SessionCache.this) {
        List<String> recent = Settings.plus(account.recentSessions, answer);
        account.recentSessions = recent.subList(Math.max(0, recent.size() - MAX_MASKED_SESSIONS), recent.size());
        if (number > account.newestAnswer) {
          account.newestAnswer = number;
          account.kept = this;
        }
        session.complete(answer);
      }
    }
  }
}
