import { readFileSync } from "node:fs";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";

/**
 * Eight weeks of both kinds of daily, from Monday 2027-01-04, as `fairDaily("covering", date, { stacks })` of 0.2.0
 * made them. That takes minutes, so they are kept.
 */
export const EIGHT_WEEKS = readFileSync(new URL("../fixtures/eightWeeks.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((text) => JSON.parse(text))
  .map((daily) => ({ ...daily, puzzle: puzzleFromFile(daily.file) }));
