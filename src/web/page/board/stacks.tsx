import { useMemo } from "preact/hooks";
import type { Cell } from "../../../game/board.js";
import { cellName } from "../../../game/cellName.js";
import { type Cells, layersOf, type Stack } from "../../../game/puzzle.js";
import type { Framed } from "../../../render/layout/geometry.js";
import { centreOf, cssPlace } from "./geometry.js";
import { type Colouring, Pile, UnderChips } from "./pile.js";

export interface StacksProps {
  readonly puzzle: Colouring;
  readonly layout: Framed;
  readonly cells: Cells;
  /** Those that an explanation points at. */
  readonly marked?: readonly Cell[] | undefined;
}

/** It matches the size of `.piece` in board.css. */
export const PIECE_BOX = "-50 -85 100 145";

interface StandingProps extends Pick<StacksProps, "puzzle" | "layout"> {
  readonly cell: Cell;
  readonly stack: Stack;
  readonly isMarked: boolean;
}

/** A stack's letter and chips lie above all piles, so that no pile in front hides them. */
function Standing({ puzzle, layout, cell, stack, isMarked }: StandingProps) {
  return useMemo(() => {
    const centre = centreOf(layout, cell);
    const transform = cssPlace(centre);
    // The letter makes way for the chips, which take two columns from the fifth layer on.
    const layers = layersOf(stack).length;
    const tag = `translate(${layers > 4 ? "-40 -42" : layers > 1 ? "-33 22" : "0 36"})`;
    return (
      <>
        <div class="piece" data-pile={cell} style={{ transform, zIndex: 1 + Math.round(centre.y * 10) }}>
          <svg viewBox={PIECE_BOX} aria-hidden="true">
            <Pile puzzle={puzzle} stack={stack} />
          </svg>
        </div>
        <div class="piece tags" data-pile={cell} style={{ transform }}>
          <svg viewBox={PIECE_BOX} aria-hidden="true">
            <UnderChips puzzle={puzzle} stack={stack} />
            <g class={isMarked ? "tag marked" : "tag"} transform={tag}>
              <circle r={isMarked ? 14 : 11.5} />
              <text y="5.6" font-size={cell < 26 ? 16 : 13} text-anchor="middle">
                {cellName(cell)}
              </text>
            </g>
          </svg>
        </div>
      </>
    );
  }, [puzzle.colours, puzzle.threshold, layout, cell, stack, isMarked]);
}

export function Stacks({ puzzle, layout, cells, marked = [] }: StacksProps) {
  return cells.map(
    (stack, cell) =>
      stack && (
        <Standing
          key={cell}
          puzzle={puzzle}
          layout={layout}
          cell={cell}
          stack={stack}
          isMarked={marked.includes(cell)}
        />
      ),
  );
}
