/** A longer delay would make setTimeout fire at once. */
export const maxTimerMs = 2 ** 31 - 1;

/** The calls that share a signal share one listener, since Node warns of a leak past ten. */
const callbacksOf = new WeakMap<object, Set<() => void>>();

function onAbort(event: Event): void {
  for (const callback of callbacksOf.get(event.target as AbortSignal) ?? []) {
    callback();
  }
}

export function watch(signal: AbortSignal | undefined, callback: () => void): void {
  if (signal) {
    callbacksOf.set(signal, (callbacksOf.get(signal) ?? new Set()).add(callback));
    // Adding a listener that is already there does nothing.
    signal.addEventListener("abort", onAbort);
  }
}

export function unwatch(signal: AbortSignal | undefined, callback: () => void): void {
  const callbacks = signal && callbacksOf.get(signal);
  if (callbacks?.delete(callback) && callbacks.size === 0) {
    signal?.removeEventListener("abort", onAbort);
  }
}

/** Waits for work, but rejects with the signal's reason once that aborts. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) {
    return work;
  }
  let abort: () => void;
  return new Promise<T>((resolve, reject) => {
    abort = () => reject(signal.reason);
    watch(signal, abort);
    work.then(resolve, reject);
    signal.throwIfAborted();
  }).finally(() => unwatch(signal, abort));
}

/** Waits until the time has passed or `early` settles, unless the signal aborts first. */
export function sleep<T>(
  delayMs: number,
  signal: AbortSignal | undefined,
  early?: Promise<T>,
): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout>;
  const wait = new Promise<T | undefined>((resolve, reject) => {
    timer = setTimeout(() => resolve(undefined), Math.min(delayMs, maxTimerMs));
    early?.then(resolve, reject);
  });
  return unlessAborted(wait, signal).finally(() => clearTimeout(timer));
}
