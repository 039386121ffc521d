import { concat, toBase64, toUtf8 } from "./bytes.js";
import { refusal } from "./checks.js";
import type { Param } from "./sign.js";
import type { FileSource } from "./upload.js";

export interface Body {
  readonly type: string;
  readonly length: number;
  /** Always a stream. Node resends any other body after HTTP 421, and Deno after a reset. */
  readonly content: ReadableStream<Uint8Array>;
  /** Closes the file being streamed, which fetch leaves open when it gives up. */
  readonly release?: () => Promise<unknown>;
}

/** Writes the body of a POST. */
export type BodyEncoder = (params: readonly Param[], files: readonly FileSource[]) => Promise<Body>;

/** A part of a body: text, or content that is read only while it is sent. */
export type Segment = string | Pick<FileSource, "size" | "pieces">;

export function encodeForm(params: readonly Param[]): string {
  return params.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join("&");
}

/** Most text needs no escape, and checking is quicker than encoding. */
function escaped(text: string): string {
  return /[^\w.-]/.test(text) ? encodeURIComponent(text) : text;
}

/** Writes a URL-encoded form, in which each file is a value such as `png@base64`. */
export const formBody: BodyEncoder = async (params, files) => {
  const segments: Segment[] = [encodeForm(params)];
  for (const [index, file] of files.entries()) {
    if (file.type === "" || file.type.includes("@")) {
      const problem = 'needs a type such as "png", with no "@": give one, or a name that has it';
      throw refusal(file.field.name, problem);
    }
    const separator = params.length + index > 0 ? "&" : "";
    segments.push(separator + encodeForm([[file.field.wire, `${file.type}@`]]));
    segments.push(await asFormValue(file));
  }
  return bodyOf("application/x-www-form-urlencoded; charset=UTF-8", segments);
};

/** The file is encoded once just to measure it, since some gateways refuse a body of unknown length. */
async function asFormValue(file: FileSource): Promise<Segment> {
  const encode = (piece: Uint8Array): string => encodeURIComponent(toBase64(piece));
  let size = 0;
  for await (const piece of file.pieces()) {
    size += encode(piece).length;
  }
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for await (const piece of file.pieces()) {
      yield toUtf8(encode(piece));
    }
  }
  return { size, pieces };
}

export function bodyOf(type: string, segments: readonly Segment[]): Body {
  const parts = segments.map((segment) =>
    typeof segment === "string" ? toUtf8(segment) : segment,
  );
  const length = parts.reduce((sum, part) => sum + ("size" in part ? part.size : part.length), 0);
  const [first] = parts;
  // Nearly every body is one text, for which a generator would only cost time.
  if (first && !("size" in first) && parts.length === 1 && length > 0) {
    const start = (controller: ReadableStreamDefaultController): void => {
      controller.enqueue(first);
      controller.close();
    };
    return { type, length, content: new ReadableStream({ start }) };
  }
  const chunks = chunksOf(parts);
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const next = await chunks.next();
    return next.done ? controller.close() : controller.enqueue(next.value);
  };
  const release = (): Promise<unknown> => chunks.return(undefined);
  return { type, length, content: new ReadableStream({ pull }), release };
}

async function* chunksOf(parts: readonly (Exclude<Segment, string> | Uint8Array)[]) {
  for (const part of parts) {
    for await (const piece of "size" in part ? part.pieces() : [part]) {
      // A file reuses its buffer, so each piece is copied. Fetch can stall on an empty chunk.
      if (piece.length > 0) {
        yield concat([piece]);
      }
    }
  }
}
