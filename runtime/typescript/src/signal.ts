/** A longer delay would make setTimeout fire at once. */
export const maxTimerMs = 2 ** 31 - 1;

interface Watch {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

/** The calls that share a signal share one listener, since Node warns of a leak past ten. */
const watches = new WeakMap<AbortSignal, Watch>();

export function watch(signal: AbortSignal | undefined, callback: () => void): void {
  if (!signal) {
    return;
  }
  const callbacks = watches.get(signal)?.callbacks ?? new Set();
  if (callbacks.size === 0) {
    const listener = (): void => {
      for (const each of callbacks) {
        each();
      }
    };
    watches.set(signal, { callbacks, listener });
    signal.addEventListener("abort", listener);
  }
  callbacks.add(callback);
}

export function unwatch(signal: AbortSignal | undefined, callback: () => void): void {
  const found = signal && watches.get(signal);
  if (found?.callbacks.delete(callback) && found.callbacks.size === 0) {
    signal?.removeEventListener("abort", found.listener);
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
