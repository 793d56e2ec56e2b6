import { readFileSync } from "node:fs";
import { positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { mustClear } from "../../src/rules/goals.js";
import type { Position } from "../../src/rules/position.js";

/** A number for each cell: 0 if it is empty, else colour × t + height. */
type Cells = number[];

/**
 * A naive baseline: a depth-first search with string keys, which tests that the colour just placed can be cleared
 * alone.
 */
function canWin({ puzzle: { board, stacks, threshold: t, goal }, cells, played }: Position): boolean {
  const clears = mustClear({ goal });
  const known = new Map<string, boolean>();
  const wins = (before: Cells, turn: number, only?: number): boolean => {
    if (turn === stacks.length) return !clears || before.every((value) => value === 0);
    const { colour, height } = stacks[turn]!;
    if (only !== undefined && only !== colour) return wins(before, turn + 1, only);
    const key = `${only} ${turn} ${before}`;
    const isOwn = (value: number): boolean => value > colour * t && value < (colour + 1) * t;
    const winsOn = (standing: number, cell: number): boolean => {
      if (standing) return false;
      const after = before.slice();
      let sum = height;
      for (const other of board.neighbours[cell]!) {
        if (!isOwn(after[other]!)) continue;
        sum += after[other]! % t;
        after[other] = 0;
      }
      if (sum < t) after[cell] = colour * t + sum;
      const alone = (): Cells => after.map((value) => (isOwn(value) ? value : 0));
      if (only === undefined && clears && !wins(alone(), turn + 1, colour)) return false;
      return wins(after, turn + 1, only);
    };
    if (!known.has(key)) known.set(key, before.some(winsOn));
    return known.get(key)!;
  };
  const start = cells.map((stack) => (stack ? stack.colour * t + stack.height : 0));
  const aloneAtStart = (colour: number): Cells =>
    start.map((value, cell) => (cells[cell]?.colour === colour ? value : 0));
  const isClearable = ({ colour }: { colour: number }): boolean =>
    wins(aloneAtStart(colour), played.length, colour);
  return (!clears || stacks.every(isClearable)) && wins(start, played.length);
}

// A program of its own, which answers as `hexasort solve --json` does.
for (const file of process.argv.slice(2)) {
  const position = positionFromFile(JSON.parse(readFileSync(file, "utf8")));
  const start = performance.now();
  const verdict = canWin(position) ? "solvable" : "unsolvable";
  console.log(JSON.stringify({ file, verdict, ms: performance.now() - start }));
}
