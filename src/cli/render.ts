import { writeFile } from "node:fs/promises";
import { Command } from "commander";
import { PuzzleFileError } from "../puzzle-file/error.js";
import { SOLVER_LIMITS } from "../puzzle-file/limits.js";
import { PictureTooLarge } from "../render/error.js";
import { isWon } from "../rules/position.js";
import { english } from "../text/english.js";
import { readPuzzlePath } from "./puzzleInput.js";

const WRITE_CAUSES: Record<string, string> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "there is no permission to write the file",
  ENOSPC: "the disk is full",
};

export function renderCommand(): Command {
  return new Command("render")
    .description("Draw a puzzle or a position as a PNG picture")
    .argument("<file>", "a puzzle file; with `played`, the position after those moves is drawn")
    .option("-o, --out <png>", "the picture to write", "board.png")
    .addHelpText("after", "\nExample:\n  hexasort render puzzle.json --out board.png")
    .action(render);
}

async function render(file: string, { out }: { out: string }, command: Command): Promise<void> {
  if (!/\.png$/i.test(out)) command.error(`${out}: the picture is a PNG, so its name must end in .png`);
  const png = await draw(file).catch((error: unknown) => {
    if (!(error instanceof PuzzleFileError || error instanceof PictureTooLarge)) throw error;
    return command.error(`${file}: ${error.message}`);
  });
  await writeFile(out, png).catch(({ code = "unknown error" }: NodeJS.ErrnoException) =>
    command.error(`${out}: ${WRITE_CAUSES[code] ?? `the file cannot be written (${code})`}`),
  );
  console.log(`Wrote ${out}`);
}

async function draw(file: string): Promise<Buffer> {
  const position = await readPuzzlePath(file, SOLVER_LIMITS);
  const { renderBoard } = await import("../render/board.js");
  return renderBoard({ position, status: isWon(position) ? "won" : undefined }, english());
}
