import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { colourName, type Puzzle } from "../rules/puzzle.js";
import { groupsAround } from "../rules/settle.js";
import { fewListed, quoted } from "./error.js";

export interface Unrest {
  readonly cells: readonly Cell[];
  /** A clause without a full stop. */
  readonly cause: string;
}

/** What could merge or clear among the standing stacks. The move rule takes the board to be at rest before a move. */
export function unrestOf(puzzle: Puzzle): Unrest | undefined {
  const { board, threshold, start = [] } = puzzle;
  const [group] = groupsAround(board, start, [...start.keys()]);
  if (group) {
    const colour = quoted(colourName(puzzle, start[group[0] ?? 0]?.colour ?? 0));
    const fact = `${fewListed(group.map(cellName))} touch and have ${colour} on top`;
    return { cells: group, cause: `${fact}, so they would merge before the first move` };
  }
  const full = start.flatMap((stack, cell) => (stack && stack.height >= threshold ? [cell] : []));
  if (full.length === 0) return undefined;
  const fact = `the top layer on ${fewListed(full.map(cellName))} reaches the threshold of ${threshold}`;
  return { cells: full, cause: `${fact}, so it would vanish before the first move` };
}
