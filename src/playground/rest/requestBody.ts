import type { IncomingMessage } from "node:http";
import { Busboy, type BusboyHeaders } from "@fastify/busboy";
import { apiError, invalidField } from "../discord/apiError.js";
import { MAX_FILE_BYTES } from "../discord/limits.js";
import type { Upload, Uploads } from "../discord/message.js";
import { readBody } from "../loopback.js";

const MAX_REQUEST_BYTES = 25 * 1024 * 1024;

function readMultipart(request: IncomingMessage, bytes: Buffer): Promise<{ json: string; uploads: Uploads }> {
  return new Promise((resolve, reject) => {
    const uploads = new Map<string, Upload>();
    let json = "{}";
    const parser = new Busboy({ headers: request.headers as BusboyHeaders });
    parser.on("field", (field, value) => {
      if (field === "payload_json") json = value;
    });
    parser.on("file", (field, stream, name) => {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk: Buffer) => chunks.push(chunk));
      stream.on("error", reject);
      stream.on("end", () =>
        uploads.set(field.replace(/^files\[(\d+)\]$/, "$1"), { name, data: Buffer.concat(chunks) }),
      );
    });
    parser.on("finish", () => resolve({ json, uploads }));
    parser.on("error", reject);
    parser.end(bytes);
  });
}

/** Reads JSON, a plain form, or a multipart one of `payload_json` and `files[n]`. Throws `ApiError`. */
export async function readRequestBody(
  request: IncomingMessage,
): Promise<{ body: unknown; uploads: Uploads }> {
  const bytes = await readBody(request, MAX_REQUEST_BYTES);
  if (!bytes) throw apiError("tooLarge");
  if (request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded"))
    return { body: new URLSearchParams(bytes.toString()), uploads: new Map() };
  const { json, uploads } = request.headers["content-type"]?.startsWith("multipart/form-data")
    ? await readMultipart(request, bytes).catch(() => {
        throw invalidField([], "CONTENT_TYPE_INVALID", "The multipart form is malformed.");
      })
    : { json: bytes.toString(), uploads: new Map<string, Upload>() };
  if ([...uploads.values()].some(({ data }) => data.length > MAX_FILE_BYTES)) throw apiError("tooLarge");
  try {
    return { body: json ? JSON.parse(json) : undefined, uploads };
  } catch {
    throw apiError("invalidJson");
  }
}
