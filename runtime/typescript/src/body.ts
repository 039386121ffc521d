import { crypto } from "./builtins.js";
import { refusal } from "./checks.js";
import { byName, type Param } from "./sign.js";
import { toBase64 } from "./text.js";
import type { FileSource } from "./upload.js";

/** An upload, ready to be put in a body of its profile's kind. */
export interface FilePart {
  readonly name: string;
  readonly source: FileSource;
  /** The bytes that its content takes in the body. */
  readonly length: number;
}

export interface Body {
  readonly headers: Record<string, string>;
  /** Always a stream: fetch would send any other body again after an HTTP 421. */
  readonly content: ReadableStream<Uint8Array>;
  /** Too large for fetch to keep a copy of. */
  readonly isLarge: boolean;
  /** Closes the file being streamed, which fetch leaves open when it gives up. */
  readonly release?: () => Promise<unknown>;
}

/** Text, or the content of a file. */
type Segment = string | FilePart;

const formType = "application/x-www-form-urlencoded; charset=UTF-8";
const jsonType = "application/json;charset=UTF-8";
const largeBody = 1024 * 1024;

export function encodeForm(params: readonly Param[]): string {
  return params.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join("&");
}

/** Most text needs no escape, and looking is quicker than encoding. */
function escaped(text: string): string {
  return /[^\w.-]/.test(text) ? encodeURIComponent(text) : text;
}

/** Measures a file as a form value, since some gateways refuse a body of unknown length. */
export async function formPart(name: string, source: FileSource, path: string): Promise<FilePart> {
  if (source.type === "" || source.type.includes("@")) {
    throw refusal(path, 'needs a type such as "png", with no "@": give one, or a name that has it');
  }
  let length = 0;
  for await (const piece of source.pieces()) {
    length += formPiece(piece).length;
  }
  return { name, source, length };
}

function formPiece(piece: Uint8Array): string {
  return encodeURIComponent(toBase64(piece));
}

export function formBody(params: readonly Param[], files: readonly FilePart[]): Body {
  const segments: Segment[] = [encodeForm(params)];
  for (const [index, file] of files.entries()) {
    const separator = params.length + index > 0 ? "&" : "";
    segments.push(separator + encodeForm([[file.name, `${file.source.type}@`]]), file);
  }
  return assemble(formType, segments, (piece) => Buffer.from(formPiece(piece), "latin1"));
}

export function jsonBody(params: readonly Param[]): Body {
  const members = params
    .toSorted(byName)
    .map(
      ([name, value, isBare]) =>
        `${JSON.stringify(name)}:${isBare ? value : JSON.stringify(value)}`,
    );
  return assemble(jsonType, [`{${members.join(",")}}`]);
}

/** The pack is the only parameter. */
export function packBody(params: readonly Param[]): Body {
  return assemble(
    jsonType,
    params.map(([, json]) => json),
  );
}

export function multipartBody(params: readonly Param[], files: readonly FilePart[]): Body {
  const boundary = crypto.randomUUID();
  const head = (disposition: string, type: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${disposition}\r\n` +
    `Content-Type: ${type}\r\n\r\n`;
  const segments: Segment[] = params.map(
    ([name, value]) => `${head(`name=${quote(name)}`, "text/plain; charset=UTF-8")}${value}\r\n`,
  );
  for (const file of files) {
    const { name, type } = file.source;
    const fileName = (name || (type ? `file.${type}` : "file")).replace(/\p{Cc}/gu, "_");
    const disposition = `name=${quote(file.name)}; filename=${quote(fileName)}`;
    segments.push(head(disposition, "application/octet-stream"), file, "\r\n");
  }
  segments.push(`--${boundary}--\r\n`);
  const type = `multipart/form-data; charset=UTF-8; boundary=${boundary}`;
  return assemble(type, segments);
}

function quote(name: string): string {
  if (/[^\t -~\x80-\uffff]/.test(name)) {
    throw refusal(JSON.stringify(name), "can't be the name of a multipart part");
  }
  return `"${name.replace(/["\\]/g, "\\$&")}"`;
}

function assemble(
  type: string,
  segments: readonly Segment[],
  encode = (piece: Uint8Array): Uint8Array => Buffer.from(piece),
): Body {
  let length = 0;
  for (const segment of segments) {
    length += typeof segment === "string" ? Buffer.byteLength(segment) : segment.length;
  }
  const headers = { "content-type": type, "content-length": String(length) };
  if (segments.every((segment) => typeof segment === "string")) {
    return { headers, content: streamOf(Buffer.from(segments.join(""))), isLarge: false };
  }
  const chunks = chunksOf(segments, encode);
  const release = (): Promise<unknown> => chunks.return(undefined);
  return { headers, content: toStream(chunks), isLarge: length > largeBody, release };
}

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      if (bytes.length > 0) {
        controller.enqueue(bytes);
      }
      controller.close();
    },
  });
}

async function* chunksOf(
  segments: readonly Segment[],
  encode: (piece: Uint8Array) => Uint8Array,
): AsyncGenerator<Uint8Array> {
  for (const segment of segments) {
    if (typeof segment !== "string") {
      for await (const piece of segment.source.pieces()) {
        yield encode(piece);
      }
    } else if (segment !== "") {
      yield Buffer.from(segment);
    }
  }
}

function toStream(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) {
        controller.close();
      } else {
        controller.enqueue(next.value);
      }
    },
  });
}
