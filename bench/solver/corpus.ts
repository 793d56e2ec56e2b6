import { readFileSync } from "node:fs";
import type { Position } from "../../src/game/position.js";
import { type PuzzleFile, positionFromFile } from "../../src/game/puzzleFile.js";
import { packagePath } from "../../src/packageRoot.js";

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
