import type { Cell } from "../../../rules/board.js";
import type { Chain } from "../../../rules/position.js";
import type { Cells, Colour, Stack } from "../../../rules/puzzle.js";
import type { Gathering, Top } from "../../../rules/settle.js";
import { buildOf, tilesOf } from "./geometry.js";

/** A place on top of a pile. */
export interface Perch {
  readonly cell: Cell;
  readonly rise: number;
}

/** Something to see and hear. `nth` counts the tiles of a merge, or the clears of a chain, from 0. */
export type Happening =
  | { readonly kind: "drop"; readonly cell: Cell }
  | { readonly kind: "flip"; readonly colour: Colour; readonly from: Perch; readonly to: Perch }
  | { readonly kind: "land"; readonly nth: number }
  | { readonly kind: "swell"; readonly cell: Cell }
  | { readonly kind: "burst"; readonly top: Top; readonly rise: number; readonly nth: number };

export interface Cue {
  /** Milliseconds after the move. */
  readonly at: number;
  /** What a cell holds from now on. */
  readonly change?: readonly [Cell, Stack | null];
  readonly happening?: Happening;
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
function stream(
  before: Cells,
  { cell, colour, sources }: Gathering,
  threshold: number,
  start: number,
): Cue[] {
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
  return tiles.flatMap(({ from, had, keeps }, nth): Cue[] => {
    const source = before[from] as Stack;
    const at = start + nth * gap;
    target = { ...target, height: target.height + had - keeps };
    const way = {
      from: { cell: from, rise: buildOf(withHeight(source, had), threshold).rise },
      to: { cell, rise: buildOf(target, threshold).rise },
    };
    return [
      { at, change: [from, withHeight(source, keeps)], happening: { kind: "flip", colour, ...way } },
      { at: at + FLIP_MS, change: [cell, target], happening: { kind: "land", nth } },
    ];
  });
}

/** A move as it is shown, in order of time, from the board with the stack put down. The last cue is its end. */
export function choreograph({ cell, placed, steps }: Chain, threshold: number): Cue[] {
  const cues: Cue[] = [{ at: 0, happening: { kind: "drop", cell } }];
  let [cells, time, clears] = [placed, DROP_MS, 0];
  for (const step of steps) {
    if (step.kind === "merge") {
      const flips = step.gatherings.flatMap((gathering) => stream(cells, gathering, threshold, time));
      cues.push(...flips);
      time = Math.max(...flips.map(({ at }) => at)) + REST_MS;
    } else {
      for (const top of step.cleared) {
        const { rise } = buildOf(cells[top.cell], threshold);
        cues.push(
          { at: time, happening: { kind: "swell", cell: top.cell } },
          {
            at: time + SWELL_MS,
            change: [top.cell, step.cells[top.cell] ?? null],
            happening: { kind: "burst", top, rise, nth: clears++ },
          },
        );
      }
      time += SWELL_MS + AFTER_BURST_MS;
    }
    cells = step.cells;
  }
  return [...cues.sort((a, b) => a.at - b.at), { at: time }];
}
