import type { Board, Cell } from "./board.js";
import type { Cells, Colour, Puzzle, Stack } from "./puzzle.js";

/** The top layer of the stack on a cell. */
export interface Top {
  readonly cell: Cell;
  readonly colour: Colour;
  readonly height: number;
}

/** A group's top layers, gathered on `cell`. `height` is their sum, and may pass the threshold. */
export interface Gathering extends Top {
  readonly sources: readonly Top[];
}

/** One step of a chain, with what stands after it. */
export type ChainStep = { readonly cells: Cells } & (
  | { readonly kind: "merge"; readonly gatherings: readonly Gathering[] }
  | { readonly kind: "clear"; readonly cleared: readonly Top[] }
);

type Standing = (Stack | null)[];

/**
 * The move rule, once a stack has been put on `played`: merge while anything can, else clear, until neither applies.
 * It changes `cells`, and notes each step in `steps`. With solid stacks it is the paper's rule.
 */
export function settle(
  { board, threshold }: Puzzle,
  cells: Standing,
  played: Cell,
  steps?: ChainStep[],
): void {
  // The board was at rest, so only a top that has just come to light can start a merge.
  let uncovered = [played];
  while (uncovered.length > 0) {
    const groups = groupsAround(board, cells, uncovered);
    if (groups.length > 0) {
      const gatherings = groups.map((group) =>
        gather(cells, group, gatheringPlace(board, cells, group, played)),
      );
      uncovered = groups
        .flat()
        .filter((cell) => cells[cell] && gatherings.every((onto) => onto.cell !== cell));
      steps?.push({ kind: "merge", gatherings, cells: [...cells] });
      if (uncovered.length > 0) continue;
    }
    const cleared = clear(cells, threshold);
    uncovered = cleared.map(({ cell }) => cell).filter((cell) => cells[cell]);
    if (cleared.length > 0) steps?.push({ kind: "clear", cleared, cells: [...cells] });
  }
}

/** The groups of two or more touching tops of one colour that hold any of these cells, each in letter order. */
export function groupsAround({ neighbours }: Board, cells: Cells, seeds: readonly Cell[]): Cell[][] {
  const groups: Cell[][] = [];
  for (const seed of seeds) {
    const colour = cells[seed]?.colour;
    if (colour === undefined || groups.some((group) => group.includes(seed))) continue;
    const group = [seed];
    for (const member of group) {
      for (const next of neighbours[member] ?? []) {
        if (cells[next]?.colour === colour && !group.includes(next)) group.push(next);
      }
    }
    if (group.length > 1) groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

/** A solid stack before a layered one, then the nearest to the cell played, then the first by letter. */
function gatheringPlace(board: Board, cells: Cells, group: readonly Cell[], played: Cell): Cell {
  const solid = group.filter((cell) => !cells[cell]?.under);
  const candidates = solid.length > 0 ? solid : group;
  if (candidates.includes(played)) return played;
  const steps = stepsFrom(board, played);
  return candidates.reduce((best, cell) =>
    (steps[cell] ?? Infinity) < (steps[best] ?? Infinity) ? cell : best,
  );
}

/** How many steps each cell is from this one, over all cells. Those out of reach have no entry. */
export function stepsFrom({ neighbours }: Board, origin: Cell): (number | undefined)[] {
  const steps: (number | undefined)[] = neighbours.map((_, cell) => (cell === origin ? 0 : undefined));
  const queue = [origin];
  for (const cell of queue) {
    for (const next of neighbours[cell] ?? []) {
      if (steps[next] !== undefined) continue;
      steps[next] = (steps[cell] ?? 0) + 1;
      queue.push(next);
    }
  }
  return steps;
}

function gather(cells: Standing, group: readonly Cell[], onto: Cell): Gathering {
  const target = cells[onto] as Stack;
  const { colour, under } = target;
  const sources = group.filter((cell) => cell !== onto).map((cell) => liftTop(cells, cell));
  const height = sources.reduce((sum, source) => sum + source.height, target.height);
  cells[onto] = under ? { colour, height, under } : { colour, height };
  return { cell: onto, colour, height, sources };
}

function clear(cells: Standing, threshold: number): Top[] {
  const cleared: Top[] = [];
  for (let cell = 0; cell < cells.length; cell++) {
    if ((cells[cell]?.height ?? 0) >= threshold) cleared.push(liftTop(cells, cell));
  }
  return cleared;
}

function liftTop(cells: Standing, cell: Cell): Top {
  const { colour, height, under } = cells[cell] as Stack;
  cells[cell] = under ?? null;
  return { cell, colour, height };
}
