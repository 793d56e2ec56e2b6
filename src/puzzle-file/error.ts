import { listed } from "../rules/grammar.js";
import { MAX_PUZZLE_FILE_BYTES } from "./limits.js";

export type PuzzleFileProblem =
  | "unreadable"
  | "too-large"
  | "not-text"
  | "not-a-puzzle"
  | "syntax"
  | "too-complex"
  | "unknown-key"
  | "duplicate-key"
  | "missing-key"
  | "bad-value"
  | "over-limit"
  | "illegal-move";

/** The message gives the place and the cause in one short line. It may quote the file, so show it as plain text. */
export class PuzzleFileError extends Error {
  override readonly name = "PuzzleFileError";

  constructor(
    readonly code: PuzzleFileProblem,
    message: string,
  ) {
    super(message);
  }
}

export function fileTooLarge(): PuzzleFileError {
  return new PuzzleFileError("too-large", `the file is larger than ${MAX_PUZZLE_FILE_BYTES / 1024} KiB`);
}

export function nestedTooDeeply(place: string): PuzzleFileError {
  return new PuzzleFileError("too-complex", `${place}: this is nested more deeply than any puzzle`);
}

export function badValue(place: string, cause: string): PuzzleFileError {
  return new PuzzleFileError("bad-value", `${place}: ${cause}`);
}

export function checkLimit(place: string, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((number) => number.toLocaleString("en"));
  throw new PuzzleFileError("over-limit", `${place}: ${found} ${things} are too many; the limit is ${most}`);
}

export function placeInText(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Makes text from the file fit for a message: short, on one line and with nothing invisible. */
export function excerpt(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1).replace(/[\p{C}\s]/gu, " ")];
  return characters.slice(0, length).join("") + (characters.length > length ? "…" : "");
}

export function quoted(text: string): string {
  return `"${excerpt(text, 24)}"`;
}

const MAX_LISTED = 8;

/** "A, B and C", or the first few and how many more. */
export function abbreviatedList(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  return listed(more > 0 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items);
}
