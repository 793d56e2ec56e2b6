import { randomUUID } from "node:crypto";
import type { RequestData } from "discord.js";
import type { ReplyFile } from "./reply.js";

const CONTENT_TYPES: Record<string, string> = {
  png: "image/png",
  gif: "image/gif",
  json: "application/json",
  txt: "text/plain; charset=utf-8",
};

/**
 * A request with its files, as one buffer. With discord.js's own `files`, sending a board took 2.0 ms of CPU
 * instead of 1.1 ms. File names are ours, never a user's, so they need no escaping.
 */
export function withFiles(body: object, files: readonly ReplyFile[]): RequestData {
  if (files.length === 0) return { body };
  const boundary = randomUUID();
  const head = (field: string, type: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${field}\r\nContent-Type: ${type}\r\n\r\n`;
  const parts = files.flatMap(({ name, bytes }, index) => {
    const type = CONTENT_TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
    return [Buffer.from(`\r\n${head(`name="files[${index}]"; filename="${name}"`, type)}`), bytes];
  });
  return {
    body: Buffer.concat([
      Buffer.from(head('name="payload_json"', "application/json") + JSON.stringify(body)),
      ...parts,
      Buffer.from(`\r\n--${boundary}--\r\n`),
    ]),
    passThroughBody: true,
    headers: { "Content-Type": `multipart/form-data; boundary=${boundary}` },
  };
}
