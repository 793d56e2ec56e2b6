import { options } from "preact";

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
