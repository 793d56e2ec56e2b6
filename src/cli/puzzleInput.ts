import { createReadStream } from "node:fs";
import { packagePath } from "../packageRoot.js";
import { PuzzleFileError } from "../puzzle-file/error.js";
import { MAX_PUZZLE_FILE_BYTES, type PuzzleLimits } from "../puzzle-file/limits.js";
import { readPuzzleFile } from "../puzzle-file/read.js";
import type { Position } from "../rules/position.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "there is no permission to read the file",
};

/** Throws `PuzzleFileError`, also where the file cannot be read. */
export async function readPuzzlePath(path: string, limits: PuzzleLimits): Promise<Position> {
  try {
    return readPuzzleFile(await readUpToLimit(path), limits);
  } catch (error) {
    if (!(error instanceof PuzzleFileError) || error.code !== "not-a-puzzle") throw error;
    const example = packagePath("assets", "examples", "two-islands.yaml");
    throw new PuzzleFileError(error.code, `${error.message}; for an example, see ${example}`);
  }
}

/** Stops one byte past the limit: enough to refuse the file, be it huge or an endless pipe. */
async function readUpToLimit(path: string): Promise<Buffer> {
  try {
    // Not `buffer` of node:stream/consumers: it detaches an ArrayBuffer, upon which V8 drops the solver's compiled code.
    return Buffer.concat(await createReadStream(path, { end: MAX_PUZZLE_FILE_BYTES }).toArray());
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? "unknown error";
    throw new PuzzleFileError("unreadable", CAUSES[code] ?? `the file cannot be read (${code})`);
  }
}
