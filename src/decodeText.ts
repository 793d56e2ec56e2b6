import chardet from "chardet";
import iconv from "iconv-lite";

/** Longer files are not repeated, as chardet takes 0.4 ms for each KiB. */
const REPEATED_BYTES = 64 * 1024;

/** Throws for the few encodings that chardet knows and iconv-lite does not. */
export function decodeText(bytes: Uint8Array): string {
  // chardet is sure of UTF-8 only from the fourth non-ASCII character, so it is shown the file four times.
  // Otherwise it takes a UTF-8 file with English comments and one accent for Latin-1.
  const sample = Buffer.concat([bytes, bytes, bytes, bytes]).subarray(
    0,
    Math.max(bytes.length, REPEATED_BYTES),
  );
  return iconv.decode(bytes, chardet.detect(sample) as iconv.Encoding);
}
