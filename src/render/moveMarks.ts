import type { Cell } from "../rules/board.js";
import type { Chain } from "../rules/position.js";
import type { Cells, Colour } from "../rules/puzzle.js";
import type { ChainStep, Gathering } from "../rules/settle.js";

interface MarkedCell {
  readonly cell: Cell;
  readonly colour: Colour;
}

/** The cells that a picture marks after a move, or after one step of it. */
export interface MoveMarks {
  /** Where the stack was put. */
  readonly landed?: Cell;
  /** Where a top layer moved away. With `to`, an arrow shows the way. */
  readonly vacated: readonly (MarkedCell & { readonly to?: Cell })[];
  readonly cleared: readonly MarkedCell[];
}

export function placementMarks({ cell }: Chain): MoveMarks {
  return { landed: cell, vacated: [], cleared: [] };
}

export function stepMarks(step: ChainStep, neighbours: readonly (readonly Cell[])[]): MoveMarks {
  if (step.kind === "clear") return { vacated: [], cleared: step.cleared };
  return { vacated: step.gatherings.flatMap((gathering) => sourcePaths(gathering, neighbours)), cleared: [] };
}

/** Each source of a merge, with the next cell on its path to the cell where the tiles gather. */
function sourcePaths(
  { cell, colour, sources }: Gathering,
  neighbours: readonly (readonly Cell[])[],
): MoveMarks["vacated"] {
  const paths: MoveMarks["vacated"][number][] = [];
  const reached = [cell];
  for (const to of reached) {
    for (const source of sources) {
      if (reached.includes(source.cell) || !neighbours[to]!.includes(source.cell)) continue;
      reached.push(source.cell);
      paths.push({ cell: source.cell, colour, to });
    }
  }
  return paths;
}

/** Each cell shows the last thing that happened on it. Arrows are shown only if there was a single merge. */
export function chainMarks(chain: Chain, neighbours: readonly (readonly Cell[])[], after: Cells): MoveMarks {
  const vacated = new Map<Cell, MoveMarks["vacated"][number]>();
  const cleared = new Map<Cell, MarkedCell>();
  const hasArrows = chain.steps.filter(({ kind }) => kind === "merge").length === 1;
  for (const moveMarks of chain.steps.map((step) => stepMarks(step, neighbours))) {
    for (const { cell, colour, to } of moveMarks.vacated) {
      cleared.delete(cell);
      if (hasArrows || !after[cell]) vacated.set(cell, hasArrows ? { cell, colour, to } : { cell, colour });
    }
    for (const marked of moveMarks.cleared) {
      vacated.delete(marked.cell);
      cleared.set(marked.cell, marked);
    }
  }
  return { landed: chain.cell, vacated: [...vacated.values()], cleared: [...cleared.values()] };
}
