import { options } from "preact";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import { chainOf, legalMoves, type Position } from "../../../rules/position.js";
import { effectsOf } from "./effects.js";
import { cellAt } from "./geometry.js";
import { previewShapes } from "./preview.js";
import { moveTimeline } from "./timeline.js";

let held: (() => void)[] | undefined;

options.debounceRendering = (render) => (held ? held.push(render) : queueMicrotask(render));

function release(): void {
  const renders = held ?? [];
  held = undefined;
  for (const render of renders) render();
}

// Input must not reach a page that still shows the position before the move.
for (const input of ["pointerdown", "keydown"]) addEventListener(input, release, { capture: true });

/** Delays Preact's rendering by a frame, so that a slow phone shows the move on the canvas before it lays out the rest. */
export function letCanvasGoFirst(): void {
  held ??= [];
  requestAnimationFrame(() => setTimeout(release));
}

/** Runs the code for a move without showing it, since code is several times slower the first time that it runs. */
export function warmUpMoveCode(position: Position, layout: BoardLayout): void {
  const { puzzle, cells } = position;
  const chains = legalMoves(position).map((move) => chainOf(position, move));
  const chain = chains.find(({ steps }) => steps.length > 0) ?? chains[0];
  if (!chain) return;
  cellAt(layout, cells, puzzle.threshold, { x: 0, y: 0 });
  previewShapes({ puzzle, layout }, chain);
  for (const { event } of moveTimeline(chain, puzzle.threshold)) {
    if (event) effectsOf({ puzzle, layout }, event);
  }
}
