import { fileSystem } from "./builtins.js";
import { concat, isBytes } from "./bytes.js";
import { checkedString, checkKeys, refusal } from "./checks.js";
import type { Field } from "./schema.js";

interface UploadLabels {
  /** The file's name, such as `photo.png`. It defaults to that of the path. */
  readonly name?: string | undefined;
  /** The kind of file, such as `png`. It defaults to the extension of the name. */
  readonly type?: string | undefined;
}

/** A file to send: one on disk, content in memory, a `File`, or a stream, which is read into memory. */
export type Upload =
  | (UploadLabels & { readonly path: string })
  | (UploadLabels & { readonly content: Uint8Array | Blob | AsyncIterable<Uint8Array> })
  | (Blob & { readonly name: string })
  | AsyncIterable<Uint8Array>;

/** An upload that can be read any number of times. */
export interface FileSource {
  /** The parameter that carries the file. */
  readonly field: Field;
  readonly name: string;
  readonly type: string;
  readonly size: number;
  /** Yields the content. Each piece is valid only until the next is asked for. */
  pieces(): AsyncIterable<Uint8Array>;
}

/** The size is a multiple of three, so that pieces can be turned into base64 one by one. */
const pieceSize = 48 * 1024;
const pathSeparator = globalThis.process?.platform === "win32" ? /[/\\]/ : "/";
const uploadKeys = new Set(["path", "content", "name", "type"]);

const drained = new WeakSet<object>();

/** The parts of a Node stream that other streams may lack. */
interface Stream extends AsyncIterable<unknown> {
  readonly path?: unknown;
  readonly readableEnded?: boolean;
  on?(event: "error", listener: () => void): unknown;
}

function isStream(value: unknown): value is Stream {
  return Symbol.asyncIterator in Object(value);
}

/** Keeps a stream that fails before it is read from ending the process. Reading it then throws. */
export function deferErrors(upload: unknown): void {
  const content = isStream(upload) ? upload : Object(upload).content;
  if (isStream(content)) {
    content.on?.("error", () => {});
  }
}

/** Reads a stream into memory, since the gateway is told the length first and a retry sends it again. */
async function drain(stream: Stream, place: string, signal?: AbortSignal): Promise<Uint8Array> {
  if (stream.readableEnded || drained.has(stream)) {
    throw refusal(place, "is a stream that has already been read");
  }
  drained.add(stream);
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) {
    signal?.throwIfAborted();
    if (!isBytes(chunk)) {
      throw refusal(place, "must be a stream of bytes, with no encoding");
    }
    // A source may fill the same buffer again.
    chunks.push(concat([chunk]));
  }
  return concat(chunks);
}

export async function openUpload(
  field: Field,
  given: unknown,
  signal?: AbortSignal,
): Promise<FileSource> {
  const place = field.name;
  const upload = given instanceof Blob || isStream(given) ? { content: given } : given;
  if (typeof upload !== "object" || isBytes(upload)) {
    throw refusal(place, "must be { path }, { content, type }, a File or a stream");
  }
  checkKeys(upload, uploadKeys, place);
  const { path, content, name, type } = upload as Record<string, unknown>;
  if ((path === undefined) === (content === undefined)) {
    throw refusal(place, "must have either a path or content");
  }
  const diskPath = path === undefined ? undefined : checkedString(path, `${place}.path`);
  const ownName = content instanceof Blob && "name" in content ? content.name : undefined;
  const streamPath = isStream(content) && typeof content.path === "string" ? content.path : "";
  const whole = isStream(content) ? await drain(content, place, signal) : content;
  const baseName = (diskPath ?? streamPath).split(pathSeparator).at(-1);
  const fileName = checkedString(name ?? ownName ?? baseName, `${place}.name`);
  const extension = /[^/]\.([^./]*)$/.exec(fileName)?.[1] ?? "";
  return {
    field,
    name: fileName,
    type: checkedString(type || extension, `${place}.type`),
    ...(diskPath === undefined ? inMemory(whole, place) : await onDisk(diskPath, place)),
  };
}

type Content = Pick<FileSource, "size" | "pieces">;

function inMemory(content: unknown, place: string): Content {
  if (!(content instanceof Blob || isBytes(content))) {
    throw refusal(`${place}.content`, "must be a Uint8Array, a Blob or a stream");
  }
  const size = content instanceof Blob ? content.size : content.length;
  return {
    size,
    async *pieces() {
      for (let at = 0; at < size; at += pieceSize) {
        yield content instanceof Blob
          ? new Uint8Array(await content.slice(at, at + pieceSize).arrayBuffer())
          : content.subarray(at, at + pieceSize);
      }
    },
  };
}

async function onDisk(path: string, place: string): Promise<Content> {
  const unreadable = (error: Error): never => {
    throw refusal(place, `can't be read: ${error.message}`);
  };
  const stats = await fileSystem().stat(path).catch(unreadable);
  if (!stats.isFile()) {
    throw refusal(place, `can't be read: ${path} is not a regular file`);
  }
  await (await fileSystem().open(path).catch(unreadable)).close();
  return { size: stats.size, pieces: () => readPieces(path, stats.size) };
}

async function* readPieces(path: string, size: number): AsyncGenerator<Uint8Array> {
  const file = await fileSystem().open(path);
  try {
    const buffer = new Uint8Array(pieceSize);
    for (let at = 0; at < size; at += pieceSize) {
      const piece = buffer.subarray(0, Math.min(pieceSize, size - at));
      for (let filled = 0; filled < piece.length; ) {
        const { bytesRead } = await file.read(piece, filled, piece.length - filled, at + filled);
        if (bytesRead === 0) {
          throw new Error(`${path} shrank while it was being sent`);
        }
        filled += bytesRead;
      }
      yield piece;
    }
  } finally {
    await file.close();
  }
}
