import type { IncomingMessage } from "node:http";
import { MAX_ATTACHMENT_BYTES } from "../discord/limits.js";
import type { Upload, UploadedFiles } from "../discord/message.js";
import { invalidField, restError } from "../discord/restError.js";
import { readBody } from "../loopback.js";

const MAX_REQUEST_BYTES = 25 * 1024 * 1024;

async function readMultipart(type: string, bytes: Buffer): Promise<{ json: string; uploads: UploadedFiles }> {
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData();
  const uploads = new Map<string, Upload>();
  let json = "{}";
  for (const [field, value] of form) {
    if (typeof value !== "string") {
      const data = Buffer.from(await value.arrayBuffer());
      uploads.set(field.replace(/^files\[(\d+)\]$/, "$1"), { name: value.name, data });
    } else if (field === "payload_json") json = value;
  }
  return { json, uploads };
}

/** Reads JSON, a plain form, or a multipart one of `payload_json` and `files[n]`. Throws `RestError`. */
export async function readRequestBody(
  request: IncomingMessage,
): Promise<{ body: unknown; uploads: UploadedFiles }> {
  const bytes = await readBody(request, MAX_REQUEST_BYTES);
  if (!bytes) throw restError("tooLarge");
  const type = request.headers["content-type"] ?? "";
  if (type.startsWith("application/x-www-form-urlencoded"))
    return { body: new URLSearchParams(bytes.toString()), uploads: new Map() };
  const { json, uploads } = type.startsWith("multipart/form-data")
    ? await readMultipart(type, bytes).catch(() => {
        throw invalidField([], "CONTENT_TYPE_INVALID", "The multipart form is malformed.");
      })
    : { json: bytes.toString(), uploads: new Map<string, Upload>() };
  if ([...uploads.values()].some(({ data }) => data.length > MAX_ATTACHMENT_BYTES))
    throw restError("tooLarge");
  try {
    return { body: json ? JSON.parse(json) : undefined, uploads };
  } catch {
    throw restError("invalidJson");
  }
}
