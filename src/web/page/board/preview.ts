import type { Point } from "../../../render/layout/geometry.js";
import { THEME } from "../../../render/theme.js";
import type { Cell } from "../../../rules/board.js";
import type { Chain } from "../../../rules/position.js";
import type { Top } from "../../../rules/settle.js";
import { type Badge, placeBadges } from "./badges.js";
import type { Ring } from "./cells.js";
import { type BoardState, faceCentre } from "./stackParts.js";
import { labelShapes, roundBox, type Shape, tileStyleOf } from "./stackShapes.js";

// What a move would merge and clear. It follows from the rule alone, so it cannot tell whether the move wins.

const ARROW = [-10, -3.5, -1, -3.5, -1, -9, 11, 0, -1, 9, -1, 3.5, -10, 3.5];
/** In SVG units: the badge that shows a sum or a clear. It takes the largest scale that fits. */
const OUTCOME = { width: 38, height: 24, scales: [1.45, 1.2, 1] };
/** In pitches: the badge floats above its stack, clear of the finger. */
const LIFT = 0.34;

function gatheringsOf({ steps }: Chain) {
  return steps.flatMap((step) => (step.kind === "merge" ? step.gatherings : []));
}

export function previewRings(chain: Chain): Ring[] {
  const cells = new Set(
    gatheringsOf(chain).flatMap((onto) => [onto, ...onto.sources].map(({ cell }) => cell)),
  );
  cells.delete(chain.cell);
  return [...[...cells].map((cell): Ring => ({ cell, kind: "joins" })), { cell: chain.cell, kind: "aim" }];
}

/** Each layer that would clear, and each merged layer that would remain. */
function outcomes(chain: Chain): (Top & { clears: boolean })[] {
  const after = chain.steps.at(-1)?.cells ?? chain.placed;
  const cleared = chain.steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
  const left = gatheringsOf(chain).filter(
    ({ cell, colour, height }) => after[cell]?.colour === colour && after[cell].height === height,
  );
  return [
    ...cleared.map((top) => ({ ...top, clears: true })),
    ...left.map((top) => ({ ...top, clears: false })),
  ];
}

function outline(corners: readonly Point[]): string {
  return `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`;
}

function star(width: number, height: number): string {
  return outline(
    Array.from({ length: 24 }, (_, corner) => {
      const [reach, angle] = [corner % 2 ? 0.42 : 0.5, (corner * Math.PI) / 12];
      const bulge = (along: number): number => Math.sign(along) * Math.abs(along) ** 0.6;
      return { x: width * reach * bulge(Math.cos(angle)), y: height * reach * bulge(Math.sin(angle)) };
    }),
  );
}

function outcomeBadge(state: BoardState, { cell, colour, height, clears }: Top & { clears: boolean }): Badge {
  const tileStyle = tileStyleOf(state.puzzle, colour);
  const { x, y } = faceCentre(state, cell);
  return {
    near: { x, y: y - LIFT },
    cell,
    sizes: OUTCOME.scales.map((scale) => {
      const [wide, high] = [OUTCOME.width * scale, OUTCOME.height * scale];
      const path = clears ? star(wide + 2, high + 3) : roundBox(wide, high, high / 2);
      const shapes: Shape[] = [
        { path, fill: tileStyle.scheme.face, outline: [THEME.white, 4] },
        ...labelShapes(tileStyle, height, 0.86 * high, 0.84 * wide),
      ];
      return { width: wide + 6, height: high + 7, shapes };
    }),
  };
}

function arrow(state: BoardState, source: Cell, { cell, colour }: Top): Badge {
  const [from, to] = [faceCentre(state, source), faceCentre(state, cell)];
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const far = Math.min(0.7, length / 2);
  const fill = tileStyleOf(state.puzzle, colour).scheme.glow;
  return {
    near: { x: from.x + cos * far, y: from.y + sin * far },
    sizes: [1.2, 0.9, 0.65].map((scale) => {
      const corners = Array.from({ length: ARROW.length / 2 }, (_, corner) => {
        const [along = 0, aside = 0] = ARROW.slice(2 * corner);
        return { x: scale * (along * cos - aside * sin), y: scale * (along * sin + aside * cos) };
      });
      const span = (axis: "x" | "y"): number => 2 * Math.max(...corners.map((at) => Math.abs(at[axis]))) + 4;
      return {
        width: span("x"),
        height: span("y"),
        shapes: [{ path: outline(corners), fill, outline: [THEME.ink, 4] }],
      };
    }),
  };
}

/** The arrows and the outcomes, over the board with the stack put down. They are in the layout's SVG units. */
export function previewShapes(board: Omit<BoardState, "cells">, chain: Chain): Shape[] {
  const state = { ...board, cells: chain.placed };
  return placeBadges(state, [
    ...outcomes(chain).map((outcome) => outcomeBadge(state, outcome)),
    ...gatheringsOf(chain).flatMap((onto) => onto.sources.map(({ cell }) => arrow(state, cell, onto))),
  ]);
}
