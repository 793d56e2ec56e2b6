import { options } from "preact";
import type { Framed } from "../../../render/layout/geometry.js";
import { chainOf, legalMoves, type Position } from "../../../rules/position.js";
import { choreograph } from "./choreography.js";
import { effectsOf } from "./effects.js";
import { cellAt } from "./geometry.js";
import { previewShapes } from "./preview.js";

let held: (() => void)[] | undefined;

options.debounceRendering = (render) => (held ? held.push(render) : queueMicrotask(render));

function release(): void {
  const renders = held ?? [];
  held = undefined;
  for (const render of renders) render();
}

// No input may meet a page that is behind its game.
for (const input of ["pointerdown", "keydown"]) addEventListener(input, release, { capture: true });

/** Holds back rendering until the next frame is out: a move is on the canvas long before a slow phone has laid out the rest. */
export function letCanvasGoFirst(): void {
  held ??= [];
  requestAnimationFrame(() => setTimeout(release));
}

/** Goes through a move without showing it, since code that runs for the first time is several times slower. */
export function rehearse(position: Position, layout: Framed): void {
  const { puzzle, cells } = position;
  const chains = legalMoves(position).map((move) => chainOf(position, move));
  const chain = chains.find(({ steps }) => steps.length > 0) ?? chains[0];
  if (!chain) return;
  cellAt(layout, cells, puzzle.threshold, { x: 0, y: 0 });
  previewShapes({ puzzle, layout }, chain);
  for (const { happening } of choreograph(chain, puzzle.threshold)) {
    if (happening) effectsOf({ puzzle, layout }, happening);
  }
}
