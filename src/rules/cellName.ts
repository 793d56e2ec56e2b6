import type { Cell } from "./board.js";

const LETTERS = 26;
const CODE_OF_A = 65;
/** Cyrillic and then Greek capitals, and the Latin ones that they look like, in the same order. */
const LOOK_ALIKES = "АВСЕНІЈКМОРЅТХУΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
const LATIN = "ABCEHIJKMOPSTXYABEZHIKMNOPTYX";

/** A…Z, AA, AB…, as a spreadsheet names its columns. */
export function cellName(cell: Cell): string {
  const last = String.fromCharCode(CODE_OF_A + (cell % LETTERS));
  return cell < LETTERS ? last : cellName(Math.floor(cell / LETTERS) - 1) + last;
}

/**
 * Text in capitals, with each full-width, Cyrillic or Greek letter that looks like a Latin one turned into that. The
 * Greek η, μ, ν and υ stay as they are, since they look like n, u, v and u but their capitals like H, M, N and Y.
 */
export function latinCapitals(text: string): string {
  return text.normalize("NFKC").replace(/[^ημνυ]/gu, (letter) => {
    const capital = letter.toUpperCase();
    return LATIN[LOOK_ALIKES.indexOf(capital)] ?? capital;
  });
}

/** Reads a name as people type it: in any case, with spaces around it, or in letters that look the same. */
export function parseCellName(text: string): Cell | undefined {
  const name = latinCapitals(text).trim();
  if (!/^[A-Z]{1,3}$/.test(name)) return undefined;
  return [...name].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1, 0) - 1;
}
