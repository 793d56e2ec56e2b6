import { readdirSync, readFileSync } from "node:fs";
import { PuzzleFileError } from "../../src/puzzle-file/error.js";
import { SOLVER_LIMITS } from "../../src/puzzle-file/limits.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";

export const EXAMPLES = readdirSync("assets/examples").map((name) => ({
  name,
  text: readFileSync(`assets/examples/${name}`, "utf8"),
}));

export const BASE = {
  goal: "empty",
  threshold: 10,
  board: { rows: [" o o", "o o o"] },
  stacks: [
    ["red", 6],
    ["red", 4],
  ],
};

export const read = (source, limits = SOLVER_LIMITS) => readPuzzleFile(source, limits);

export const json = (changes) => JSON.stringify({ ...BASE, ...changes });

export function refusal(source, limits = SOLVER_LIMITS) {
  try {
    read(source, limits);
  } catch (error) {
    if (error instanceof PuzzleFileError) return error;
    throw error;
  }
  throw new Error("the file was accepted");
}

export const many = (count, item) => Array.from({ length: count }, (_, index) => item(index));
