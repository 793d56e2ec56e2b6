import { MAX_PUZZLE_FILE_BYTES } from "../../puzzle-file/limits.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";

export interface UploadedFile {
  readonly name: string;
  readonly url: string;
  readonly size: number;
}

const DISCORD_CDN = ["https://cdn.discordapp.com", "https://media.discordapp.net"];
const DOWNLOAD_MS = 10_000;

export function tooLarge(): Refusal {
  return new Refusal(phrase("refusal-file-too-large", { kibibytes: MAX_PUZZLE_FILE_BYTES / 1024 }));
}

/** Fetches an attachment from Discord's CDN, or from `apiUrl`'s origin. Throws a `Refusal`. */
export async function download(file: UploadedFile, apiUrl?: string, ms = DOWNLOAD_MS): Promise<Uint8Array> {
  if (file.size > MAX_PUZZLE_FILE_BYTES) throw tooLarge();
  const origins = apiUrl ? [...DISCORD_CDN, new URL(apiUrl).origin] : DISCORD_CDN;
  if (!URL.canParse(file.url) || !origins.includes(new URL(file.url).origin)) {
    throw new Refusal(phrase("refusal-file-elsewhere"));
  }
  try {
    // A redirect could lead anywhere.
    const response = await fetch(file.url, { redirect: "error", signal: AbortSignal.timeout(ms) });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`HTTP ${response.status}`);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_PUZZLE_FILE_BYTES) throw tooLarge();
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(phrase("refusal-file-unfetched"));
  }
}
