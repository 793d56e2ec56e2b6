import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { colourName, type Puzzle } from "../rules/puzzle.js";
import { groupsAround } from "../rules/settle.js";
import { abbreviatedList, quoted } from "./error.js";

interface StartProblem {
  readonly cells: readonly Cell[];
  /** A clause without a full stop. */
  readonly cause: string;
}

/** Finds starting stacks that would merge or clear at once. The move rule assumes that there are none before a move. */
export function findStartProblem(puzzle: Puzzle): StartProblem | undefined {
  const { board, threshold, start = [] } = puzzle;
  const [group] = groupsAround(board, start, [...start.keys()]);
  if (group) {
    const colour = quoted(colourName(puzzle, start[group[0] ?? 0]?.colour ?? 0));
    const fact = `${abbreviatedList(group.map(cellName))} touch and have ${colour} on top`;
    return { cells: group, cause: `${fact}, so they would merge before the first move` };
  }
  const full = start.flatMap((stack, cell) => (stack && stack.height >= threshold ? [cell] : []));
  if (full.length === 0) return undefined;
  const fact = `the top layer on ${abbreviatedList(full.map(cellName))} reaches the threshold of ${threshold}`;
  return { cells: full, cause: `${fact}, so it would vanish before the first move` };
}
