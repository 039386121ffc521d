import { type BodyEncoder, bodyOf, formBody, type Segment } from "./body.js";
import { randomHex } from "./bytes.js";
import { refusal } from "./checks.js";

/** Writes a multipart body for a call with files, and a form for any other. */
export const multipartBody: BodyEncoder = async (params, files) => {
  if (files.length === 0) {
    return formBody(params, files);
  }
  const boundary = randomHex();
  const head = (disposition: string, type: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${disposition}\r\n` +
    `Content-Type: ${type}\r\n\r\n`;
  const segments: Segment[] = params.map(
    ([name, value]) => `${head(`name=${quote(name)}`, "text/plain; charset=UTF-8")}${value}\r\n`,
  );
  for (const file of files) {
    const { name, type } = file;
    const fileName = (name || (type ? `file.${type}` : "file")).replace(/\p{Cc}/gu, "_");
    const disposition = `name=${quote(file.field.wire)}; filename=${quote(fileName)}`;
    segments.push(head(disposition, "application/octet-stream"), file, "\r\n");
  }
  segments.push(`--${boundary}--\r\n`);
  return bodyOf(`multipart/form-data; charset=UTF-8; boundary=${boundary}`, segments);
};

function quote(name: string): string {
  if (/[^\t -~\x80-\uffff]/.test(name)) {
    throw refusal(JSON.stringify(name), "can't be the name of a multipart part");
  }
  return `"${name.replace(/["\\]/g, "\\$&")}"`;
}
