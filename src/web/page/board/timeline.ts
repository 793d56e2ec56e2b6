import type { Cell } from "../../../rules/board.js";
import type { Chain } from "../../../rules/position.js";
import type { Cells, Colour, Stack } from "../../../rules/puzzle.js";
import type { Gathering, Top } from "../../../rules/settle.js";
import { stackSize, tilesOf } from "./geometry.js";

/** The top of the stack on a cell. `rise` is its height in pitches. */
export interface StackTop {
  readonly cell: Cell;
  readonly rise: number;
}

/** Something to see and hear. `nth` counts the tiles of a merge, or the clears of a chain, from 0. */
export type MoveEvent =
  | { readonly kind: "drop"; readonly cell: Cell }
  | { readonly kind: "flip"; readonly colour: Colour; readonly from: StackTop; readonly to: StackTop }
  | { readonly kind: "land"; readonly nth: number }
  | { readonly kind: "swell"; readonly cell: Cell }
  | { readonly kind: "burst"; readonly top: Top; readonly rise: number; readonly nth: number };

export interface TimelineEntry {
  /** Milliseconds after the move. */
  readonly at: number;
  /** What a cell holds from now on. */
  readonly change?: readonly [Cell, Stack | null];
  readonly event?: MoveEvent;
}

export const DROP_MS = 170;
export const FLIP_MS = 300;
export const SWELL_MS = 200;
const TILE_GAP_MS = 65;
const LONGEST_STREAM_MS = 520;
const REST_MS = 90;
const AFTER_BURST_MS = 260;

function withHeight(stack: Stack, height: number): Stack | null {
  return height > 0 ? { ...stack, height } : (stack.under ?? null);
}

/** The tiles of one gathering, one after another. */
function mergeTimeline(
  before: Cells,
  { cell, colour, sources }: Gathering,
  threshold: number,
  start: number,
): TimelineEntry[] {
  const tiles = sources.flatMap((source) => {
    const count = tilesOf(source.height, threshold);
    const left = (gone: number): number => Math.round((source.height * (count - gone)) / count);
    return Array.from({ length: count }, (_, gone) => ({
      from: source.cell,
      had: left(gone),
      keeps: left(gone + 1),
    }));
  });
  const gap = Math.min(TILE_GAP_MS, LONGEST_STREAM_MS / tiles.length);
  let target = before[cell] as Stack;
  return tiles.flatMap(({ from, had, keeps }, nth): TimelineEntry[] => {
    const source = before[from] as Stack;
    const at = start + nth * gap;
    target = { ...target, height: target.height + had - keeps };
    const way = {
      from: { cell: from, rise: stackSize(withHeight(source, had), threshold).rise },
      to: { cell, rise: stackSize(target, threshold).rise },
    };
    return [
      { at, change: [from, withHeight(source, keeps)], event: { kind: "flip", colour, ...way } },
      { at: at + FLIP_MS, change: [cell, target], event: { kind: "land", nth } },
    ];
  });
}

/** The animation of a move in order of time, starting with the stack put down. The last entry marks its end. */
export function moveTimeline({ cell, placed, steps }: Chain, threshold: number): TimelineEntry[] {
  const timeline: TimelineEntry[] = [{ at: 0, event: { kind: "drop", cell } }];
  let [cells, time, clears] = [placed, DROP_MS, 0];
  for (const step of steps) {
    if (step.kind === "merge") {
      const flips = step.gatherings.flatMap((gathering) => mergeTimeline(cells, gathering, threshold, time));
      timeline.push(...flips);
      time = Math.max(...flips.map(({ at }) => at)) + REST_MS;
    } else {
      for (const top of step.cleared) {
        const { rise } = stackSize(cells[top.cell], threshold);
        timeline.push(
          { at: time, event: { kind: "swell", cell: top.cell } },
          {
            at: time + SWELL_MS,
            change: [top.cell, step.cells[top.cell] ?? null],
            event: { kind: "burst", top, rise, nth: clears++ },
          },
        );
      }
      time += SWELL_MS + AFTER_BURST_MS;
    }
    cells = step.cells;
  }
  return [...timeline.sort((a, b) => a.at - b.at), { at: time }];
}
