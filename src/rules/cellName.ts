import type { Cell } from "./board.js";

const LETTERS = 26;
const CODE_OF_A = 65;

/** A…Z, AA, AB…, as a spreadsheet names its columns. */
export function cellName(cell: Cell): string {
  const last = String.fromCharCode(CODE_OF_A + (cell % LETTERS));
  return cell < LETTERS ? last : cellName(Math.floor(cell / LETTERS) - 1) + last;
}

/** Reads a name as people type it: in any case, with spaces around it, or in full-width letters. */
export function parseCellName(text: string): Cell | undefined {
  const name = text.normalize("NFKC").trim().toUpperCase();
  if (!/^[A-Z]{1,3}$/.test(name)) return undefined;
  return [...name].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1, 0) - 1;
}
