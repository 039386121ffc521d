import { open, stat } from "node:fs/promises";
import { basename, extname } from "node:path";
import { types } from "node:util";
import { checkedString, checkKeys, refusal } from "./checks.js";

interface UploadLabels {
  /** The file's name, such as `photo.png`. It defaults to that of the path. */
  readonly name?: string | undefined;
  /** The kind of file, such as `png`. It defaults to the extension of the name. */
  readonly type?: string | undefined;
}

/** A file to send: one on disk, content in memory, or a `File`. */
export type Upload =
  | (UploadLabels & { readonly path: string })
  | (UploadLabels & { readonly content: Uint8Array | Blob })
  | (Blob & { readonly name: string });

/** An upload that can be read any number of times. */
export interface FileSource {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  /** Yields the content. Each piece is valid only until the next is asked for. */
  pieces(): AsyncIterable<Uint8Array>;
}

/** A multiple of three, so that pieces can be turned into base64 one by one. */
const pieceSize = 48 * 1024;
const uploadKeys = new Set(["path", "content", "name", "type"]);

export async function openUpload(given: unknown, place: string): Promise<FileSource> {
  const upload = given instanceof Blob ? { content: given } : given;
  if (typeof upload !== "object" || types.isUint8Array(upload)) {
    throw refusal(place, "must be { path }, { content, type } or a File");
  }
  checkKeys(upload, uploadKeys, place);
  const { path, content, name, type } = upload as Record<string, unknown>;
  if ((path === undefined) === (content === undefined)) {
    throw refusal(place, "must have either a path or content");
  }
  const diskPath = path === undefined ? undefined : checkedString(path, `${place}.path`);
  const ownName = content instanceof Blob && "name" in content ? content.name : undefined;
  const fileName = checkedString(name ?? ownName ?? basename(diskPath ?? ""), `${place}.name`);
  return {
    name: fileName,
    type: checkedString(type || extname(fileName).slice(1), `${place}.type`),
    ...(diskPath === undefined ? inMemory(content, place) : await onDisk(diskPath, place)),
  };
}

type Content = Pick<FileSource, "size" | "pieces">;

function inMemory(content: unknown, place: string): Content {
  if (!(content instanceof Blob || types.isUint8Array(content))) {
    throw refusal(`${place}.content`, "must be a Uint8Array or a Blob");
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
  const stats = await stat(path).catch(unreadable);
  if (!stats.isFile()) {
    throw refusal(place, `can't be read: ${path} is not a regular file`);
  }
  await (await open(path).catch(unreadable)).close();
  return { size: stats.size, pieces: () => readPieces(path, stats.size) };
}

async function* readPieces(path: string, size: number): AsyncGenerator<Uint8Array> {
  const file = await open(path);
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
