import { PuzzleFileError } from "./error.js";

const LINE_BREAKS = /\r{1,2}\n|[\r\f\v\u0085\u2028\u2029]/g;
const ODD_SPACES = /(?! )\p{Zs}/gu;
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff\p{Bidi_Control}]/gu;
const DOS_END_OF_FILE = "\u001a";
const BINARY_OR_RICH_TEXT = /\0|^\{\\rtf|^%PDF/;
const OPENING_FENCE = /^[ \t]*(```|~~~)[`~]*[ \t]*(?:[\w-]+[ \t]*$|jsonc?\b|ya?ml\b)?/im;

/** Undoes what editors and chats do to text. Lines keep their numbers, for the messages. */
export function plainText(saved: string): string {
  if (BINARY_OR_RICH_TEXT.test(saved)) {
    throw new PuzzleFileError("not-text", "the file is not plain text; save it as JSON or YAML");
  }
  const text = saved
    .replace(LINE_BREAKS, "\n")
    .replace(ODD_SPACES, " ")
    .replace(INVISIBLE, "")
    .replaceAll(DOS_END_OF_FILE, "");
  return withoutFence(text);
}

/** Of a pasted message only the fenced part counts. */
function withoutFence(text: string): string {
  const opening = OPENING_FENCE.exec(text);
  if (!opening) return text.replace(/^`([^`]*)`\s*$/, "$1");

  const start = opening.index + opening[0].length;
  const closing = new RegExp(`^[ \\t]*${opening[1]}|${opening[1]}\\s*$(?![^])`, "m");
  const [inside = "", ...after] = text.slice(start).split(closing);
  if (after.length > 1) {
    throw new PuzzleFileError("syntax", "the file has several code blocks; keep only the puzzle's");
  }
  return text.slice(0, start).replace(/[^\n]/g, "") + inside;
}
