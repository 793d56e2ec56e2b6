import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { packagePath } from "../../src/packageRoot.js";
import { type PuzzleFile, positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../src/rules/cellName.js";
import { colourName, layersOf } from "../../src/rules/puzzle.js";
import { layeredReferenceVerdict } from "../reference/layered.js";
import type { Case } from "../solver/corpus.js";
import { measure } from "../solver/measure.js";
import { percentile, printTable } from "../support/figures.js";

type Sets = Record<string, readonly Case[]>;

const BUDGET_MS = 1000;

export function benchMoves(): string[] {
  const lines = readFileSync(packagePath("bench", "corpus", "layered-moves.jsonl"), "utf8")
    .trim()
    .split("\n");
  const wrong = lines.flatMap((line) => {
    const given: { name: string; puzzle: PuzzleFile; cells: unknown } = JSON.parse(line);
    const { puzzle, cells } = positionFromFile(given.puzzle);
    const standing = cells.flatMap((stack, cell) =>
      stack
        ? [
            [
              cellName(cell),
              layersOf(stack).map(({ colour, height }) => [colourName(puzzle, colour), height]),
            ],
          ]
        : [],
    );
    return isDeepStrictEqual(Object.fromEntries(standing), given.cells)
      ? []
      : [`${given.name}: other stacks stand`];
  });
  console.log(`layered-moves: ${lines.length - wrong.length} of ${lines.length} as given\n`);
  return wrong;
}

export function benchSmall(sets: Sets): string[] {
  const problems: string[] = [];
  const rows = Object.entries(sets).map(([set, cases]) => {
    const results = cases.map((one) => measure(one, BUDGET_MS));
    const plain = cases.map(({ position }) => {
      const start = performance.now();
      layeredReferenceVerdict(position);
      return performance.now() - start;
    });
    const failed = cases.filter((_, at) => results[at]!.wrong || results[at]!.verdict === "unknown");
    problems.push(...failed.map(({ name }) => `${name}: wrong or undecided`));
    const times = results.map(({ ms }) => ms);
    return [
      set,
      `${cases.length - failed.length} of ${cases.length}`,
      ...[0.5, 0.99, 1].map((share) => percentile(times, share).toFixed(2)),
      percentile(plain, 0.99).toFixed(0),
      (percentile(plain, 0.99) / percentile(times, 0.99)).toFixed(0),
      (sum(plain) / sum(times)).toFixed(0),
    ];
  });
  printTable(
    [
      "layered",
      "right",
      "median ms",
      "p99 ms",
      "slowest ms",
      "reference's p99 ms",
      "times faster at p99",
      "in all",
    ],
    rows,
  );
  return problems;
}

export function benchLarge(sets: Sets): string[] {
  const problems: string[] = [];
  const rows = Object.entries(sets).map(([set, cases]) => {
    const results = cases.map((one) => measure(one, BUDGET_MS));
    problems.push(
      ...cases.filter((_, at) => results[at]!.wrong).map(({ name }) => `${name}: its line does not win`),
    );
    const count = (answer: string): number => results.filter(({ verdict }) => verdict === answer).length;
    const times = results.map(({ ms }) => ms);
    return [
      set,
      `${cases.length - count("unknown")} of ${cases.length}`,
      count("solvable"),
      count("unsolvable"),
      ...[0.5, 1].map((share) => percentile(times, share).toFixed(0)),
    ];
  });
  printTable(["layered-large", "decided within 1 s", "won", "lost", "median ms", "slowest ms"], rows);
  return problems;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
