import { readFileSync } from "node:fs";
import { packagePath } from "../../src/packageRoot.js";
import { type PuzzleFile, positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import type { Position } from "../../src/rules/position.js";

export interface Case {
  readonly name: string;
  readonly answer: "solvable" | "unsolvable" | "open";
  readonly position: Position;
}

export function readCorpus(set: string): Case[] {
  const text = readFileSync(packagePath("bench", "corpus", `${set}.jsonl`), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => {
      const { name, answer, puzzle }: Omit<Case, "position"> & { puzzle: PuzzleFile } = JSON.parse(line);
      return { name, answer, position: positionFromFile(puzzle) };
    });
}
