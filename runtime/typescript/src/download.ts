import { fileSystem } from "./builtins.js";
import { concat, randomHex, toUtf8 } from "./bytes.js";
import type { Exchange } from "./exchange.js";

/**
 * A result that streams. Read it once, with `for await`, `bytes` or `saveTo`, or else `cancel` it:
 * it holds a connection until then.
 */
export interface Download extends AsyncIterable<Uint8Array> {
  readonly status: number;
  readonly headers: Headers;
  /** Reads all of it into memory. */
  bytes(): Promise<Uint8Array>;
  /** Writes it to a file, which appears or is replaced only when all of it has come. */
  saveTo(path: string): Promise<void>;
  /** Gives up the rest. */
  cancel(): void;
}

type Source = Pick<Exchange, "startClock" | "stopClock" | "read" | "close">;

/** Returns a download of the given content, for a test. */
export function downloadOf(content: string | Uint8Array, init?: ResponseInit): Download {
  const idle = (): void => {};
  const source = { startClock: idle, stopClock: idle, close: idle, read: async () => undefined };
  const bytes = typeof content === "string" ? toUtf8(content) : concat([content]);
  return new StreamedDownload(new Response(null, init), bytes, source);
}

export class StreamedDownload implements Download {
  readonly status: number;
  readonly headers: Headers;
  readonly #exchange: Source;
  /** The bytes read to look for an error. It is undefined once reading has begun. */
  #start: Uint8Array | undefined;

  constructor(response: Response, start: Uint8Array, exchange: Source) {
    this.status = response.status;
    this.headers = response.headers;
    this.#start = start;
    this.#exchange = exchange;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    let chunk = this.#start;
    if (!chunk) {
      throw new TypeError("the download has already been read or cancelled");
    }
    this.#start = undefined;
    try {
      while (chunk) {
        if (chunk.length > 0) {
          yield chunk;
        }
        // The clock runs only while waiting, so that a slow reader isn't taken for a slow gateway.
        this.#exchange.startClock();
        chunk = await this.#exchange.read();
        this.#exchange.stopClock();
      }
    } finally {
      this.#exchange.close();
    }
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this) {
      chunks.push(chunk);
    }
    return concat(chunks);
  }

  async saveTo(path: string): Promise<void> {
    const partial = `${path}.${randomHex().slice(0, 8)}.part`;
    try {
      await fileSystem().writeFile(partial, this);
      await fileSystem().rename(partial, path);
    } catch (error) {
      this.cancel();
      await fileSystem().rm(partial, { force: true });
      throw error;
    }
  }

  cancel(): void {
    this.#start = undefined;
    this.#exchange.close();
  }
}
