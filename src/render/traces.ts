import type { Cell } from "../rules/board.js";
import type { Chain } from "../rules/position.js";
import type { Cells, Colour } from "../rules/puzzle.js";
import type { ChainStep, Gathering } from "../rules/settle.js";

export interface Trace {
  readonly cell: Cell;
  readonly colour: Colour;
}

/** What a picture shows of a move, or of one step of it. */
export interface Traces {
  /** Where the stack was put. */
  readonly landed?: Cell;
  /** Where a top layer moved away. With `to`, an arrow shows the way. */
  readonly left: readonly (Trace & { readonly to?: Cell })[];
  readonly cleared: readonly Trace[];
}

export function landingTraces({ cell }: Chain): Traces {
  return { landed: cell, left: [], cleared: [] };
}

export function stepTraces(step: ChainStep, neighbours: readonly (readonly Cell[])[]): Traces {
  if (step.kind === "clear") return { left: [], cleared: step.cleared };
  return { left: step.gatherings.flatMap((gathering) => waysTo(gathering, neighbours)), cleared: [] };
}

/** Each source, with the next cell on its way through the group. */
function waysTo(
  { cell, colour, sources }: Gathering,
  neighbours: readonly (readonly Cell[])[],
): Traces["left"] {
  const ways: Traces["left"][number][] = [];
  const reached = [cell];
  for (const to of reached) {
    for (const source of sources) {
      if (reached.includes(source.cell) || !neighbours[to]!.includes(source.cell)) continue;
      reached.push(source.cell);
      ways.push({ cell: source.cell, colour, to });
    }
  }
  return ways;
}

/** Each cell shows the last thing that happened on it. The arrows of several merges would only confuse. */
export function chainTraces(chain: Chain, neighbours: readonly (readonly Cell[])[], after: Cells): Traces {
  const left = new Map<Cell, Traces["left"][number]>();
  const cleared = new Map<Cell, Trace>();
  const hasArrows = chain.steps.filter(({ kind }) => kind === "merge").length === 1;
  for (const traces of chain.steps.map((step) => stepTraces(step, neighbours))) {
    for (const { cell, colour, to } of traces.left) {
      cleared.delete(cell);
      if (hasArrows || !after[cell]) left.set(cell, hasArrows ? { cell, colour, to } : { cell, colour });
    }
    for (const trace of traces.cleared) {
      left.delete(trace.cell);
      cleared.set(trace.cell, trace);
    }
  }
  return { landed: chain.cell, left: [...left.values()], cleared: [...cleared.values()] };
}
