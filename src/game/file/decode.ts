import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { PuzzleFileError } from "./error.js";

// UTF-32 comes first, as its little-endian mark begins like that of UTF-16.
const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const SNIFFED_BYTES = 1024;

/** Windows-1252 is the last resort, as nearly all bytes are valid in it. */
export function decode(bytes: Uint8Array): { text: string; guessed: boolean } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? wideEncoding(buffer) ?? (isUtf8(buffer) ? "utf-8" : "windows-1252");
  const guessed = encoding === "windows-1252";
  if (guessed && start.startsWith("efbbbf")) {
    throw new PuzzleFileError("not-text", "the file is marked as UTF-8 but is not; save it again as UTF-8");
  }
  return { text: iconv.decode(buffer, encoding), guessed };
}

/** A puzzle is mostly ASCII, so without a mark UTF-16 and UTF-32 show in where the zero bytes fall. */
function wideEncoding(buffer: Buffer): string | undefined {
  const sample = buffer.subarray(0, SNIFFED_BYTES);
  const [first, second, third, fourth] = [0, 1, 2, 3].map(
    (lane) => sample.filter((byte, index) => index % 4 === lane && byte === 0).length > sample.length / 8,
  );
  if (second && third) return first ? "utf-32be" : "utf-32le";
  if (second && fourth) return "utf-16le";
  return first && third ? "utf-16be" : undefined;
}
