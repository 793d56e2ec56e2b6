import type { Cell } from "../../../rules/board.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { findMatching } from "./matching.js";

/** Each colour goes back and forth on an edge of its own: a stack empties the end that the next one takes. */
export function matchingLine({ board, colours, stacks }: Puzzle): Cell[] | undefined {
  const edges = findMatching(board, colours.length);
  if (!edges) return undefined;
  const placed = colours.map(() => 0);
  return stacks.map(({ colour }) => edges[colour]![placed[colour]!++ % 2]!);
}

/**
 * Stacks wait around a hub, a cell with many neighbours, until one placed on the hub would vanish with all of its
 * colour. Fewer tiles of a colour than the threshold ever wait, so colours × threshold neighbours are enough.
 */
export function hubLine({ board, colours, stacks, threshold }: Puzzle): Cell[] | undefined {
  const hub = board.neighbours.findIndex((cells) => cells.length >= colours.length * threshold);
  if (hub < 0) return undefined;
  const unused = [...board.neighbours[hub]!];
  // A cell counts as taken until its colour vanishes, even if a merge empties it sooner.
  const waiting = colours.map(() => ({ cells: [] as Cell[], height: 0 }));
  return stacks.map(({ colour, height }) => {
    const own = waiting[colour]!;
    own.height += height;
    if (own.height >= threshold) {
      unused.push(...own.cells.splice(0));
      own.height = 0;
      return hub;
    }
    const cell = unused.pop()!;
    own.cells.push(cell);
    return cell;
  });
}

/** Each stack takes an isolated cell. One of full height vanishes, and leaves its cell to the next. */
export function isolatedLine({ board, stacks, threshold }: Puzzle): Cell[] | undefined {
  const isolated = board.neighbours.flatMap((cells, cell) => (cells.length === 0 ? [cell] : []));
  const line: Cell[] = [];
  for (const { height } of stacks) {
    const cell = height < threshold ? isolated.pop() : isolated.at(-1);
    if (cell === undefined) return undefined;
    line.push(cell);
  }
  return line;
}
