import type { Cell } from "../../../game/board.js";
import type { Puzzle } from "../../../game/puzzle.js";
import type { Framed, Point } from "../../../render/layout/geometry.js";
import { SLANT } from "../../../render/layout/hexagon.js";
import { css } from "../../../render/theme.js";
import { DROP_MS, FLIP_MS, type Happening, type Perch, SWELL_MS } from "./choreography.js";
import { centreOf, cssPlace, hexagon, TILE_WIDTH } from "./geometry.js";
import { lookOf } from "./pile.js";

// Only transform and opacity are animated, which a browser does without laying out or painting again.

/** Where effects are played. `layer` lies in the board, and holds nothing else. */
export interface Stage {
  readonly layer: HTMLElement;
  readonly layout: Framed;
  readonly puzzle: Puzzle;
}

const UPRIGHT_TILE = hexagon(TILE_WIDTH - 0.03, 0, 1);
const FLIP_FRAMES = 8;
const SHARDS = 12;
const CONFETTI = 36;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

function play(
  { layer }: Stage,
  element: HTMLElement,
  frames: Keyframe[],
  timing: KeyframeAnimationOptions,
): void {
  layer.append(element);
  element.animate(frames, { fill: "both", ...timing }).onfinish = () => element.remove();
}

function speck(name: string, colour: string): HTMLElement {
  const element = document.createElement("div");
  element.className = name;
  element.style.color = colour;
  return element;
}

function tile({ puzzle }: Stage, colour: number): HTMLElement {
  const { paint } = lookOf(puzzle, colour);
  const element = speck("flying", css(paint.face));
  element.innerHTML = `<svg viewBox="-50 -50 100 100"><path d="${UPRIGHT_TILE}" stroke="${css(paint.shine)}"/></svg>`;
  return element;
}

function pointOf({ layout }: Stage, { cell, rise }: Perch): Point {
  const { x, y } = centreOf(layout, cell);
  return { x, y: y - rise };
}

function nudge({ layer }: Stage, cell: Cell, frames: Keyframe[], timing: KeyframeAnimationOptions): void {
  for (const part of layer.parentElement?.querySelectorAll(`[data-pile="${cell}"] > svg`) ?? []) {
    part.animate(frames, timing);
  }
}

/** A tile turns over the edge that faces its way, and a hexagon that is turned so lands as it lay. */
function flip(stage: Stage, colour: number, from: Perch, to: Perch): void {
  const [start, end] = [pointOf(stage, from), pointOf(stage, to)];
  const [here, there] = [centreOf(stage.layout, from.cell), centreOf(stage.layout, to.cell)];
  const twelfth = Math.PI / 6;
  const way = Math.round(Math.atan2((there.y - here.y) / SLANT, there.x - here.x) / twelfth) * twelfth;
  const axis = `${-Math.sin(way).toFixed(3)},${Math.cos(way).toFixed(3)},0`;
  const frames = Array.from({ length: FLIP_FRAMES + 1 }, (_, frame) => {
    const share = frame / FLIP_FRAMES;
    const lift = 0.42 * Math.sin(Math.PI * share);
    const point = { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share - lift };
    // The shear is the slant of the view: the edge that is raised shows higher up.
    const view = `matrix3d(1,0,0,0,0,${SLANT},0,0,0,-0.54,1,0,0,0,0,1)`;
    return { transform: `${cssPlace(point)} ${view} rotate3d(${axis},${180 * share}deg)` };
  });
  play(stage, tile(stage, colour), frames, { duration: FLIP_MS, easing: "cubic-bezier(.3,.1,.6,1)" });
}

function burst(stage: Stage, { top, rise, nth }: Extract<Happening, { kind: "burst" }>): void {
  const { paint } = lookOf(stage.puzzle, top.colour);
  const middle = pointOf(stage, { cell: top.cell, rise: rise * 0.7 });
  const at = cssPlace(middle);
  /** Quick at first, and whole for most of its life. */
  const fling = (element: HTMLElement, from: string, to: string, duration: number, fadesAt: number): void => {
    const frames = [
      { transform: `${at} ${from}`, opacity: 1, easing: "cubic-bezier(.15,.7,.4,1)" },
      { opacity: 1, offset: fadesAt },
      { transform: to, opacity: 0 },
    ];
    play(stage, element, frames, { duration });
  };
  fling(speck("wave", css(paint.glow)), "scale(.5)", `${at} scale(1.5)`, 420, 0.1);
  for (let shard = 0; shard < SHARDS; shard++) {
    const angle = ((shard + Math.random() * 0.6) / SHARDS) * 2 * Math.PI;
    const reach = 0.75 + Math.random() * 0.6;
    const end = { x: middle.x + Math.cos(angle) * reach, y: middle.y + Math.sin(angle) * reach * SLANT };
    const to = `${cssPlace(end)} rotate(${shard % 2 ? 160 : -160}deg) scale(.7)`;
    fling(speck("shard", css(shard % 3 ? paint.face : paint.glow)), "rotate(0deg) scale(1.9)", to, 620, 0.6);
  }
  const count = speck("count", css(paint.glow));
  count.textContent = nth > 0 ? `${top.height} ×${nth + 1}` : String(top.height);
  fling(count, "scale(.6)", `${cssPlace({ x: middle.x, y: middle.y - 0.3 })} scale(1.1)`, 800, 0.7);
}

export function show(stage: Stage, happening: Happening): void {
  if (happening.kind === "flip") flip(stage, happening.colour, happening.from, happening.to);
  else if (happening.kind === "burst") burst(stage, happening);
  else if (happening.kind === "swell") {
    const frames = [
      { transform: "none" },
      { transform: "scale(1.1,.86)", offset: 0.6 },
      { transform: "scale(1.08,1.16)" },
    ];
    nudge(stage, happening.cell, frames, { duration: SWELL_MS, easing: "ease-in" });
  } else if (happening.kind === "drop") {
    const frames = [
      { transform: "translateY(-22%) scale(1.06)", easing: "ease-in" },
      { transform: "scale(1.07,.9)", offset: 0.55, easing: "ease-out" },
      { transform: "none" },
    ];
    nudge(stage, happening.cell, frames, { duration: DROP_MS });
  }
}

/** The answer to a tap on a cell that is taken. */
export function shake(stage: Stage, cell: Cell): void {
  const frames = [0, -5, 5, -3, 0].map((shift) => ({ transform: `translateX(${shift}%)` }));
  nudge(stage, cell, frames, { duration: 240 });
}

/** A fountain of tiles in the puzzle's colours, from every cell. */
export function celebrate(stage: Stage): void {
  const { layout, puzzle } = stage;
  for (let piece = 0; piece < CONFETTI; piece++) {
    const { x, y } = centreOf(layout, piece % layout.cells.length);
    const [drift, leap] = [(Math.random() - 0.5) * 2.4, 0.8 + Math.random() * 1.2];
    const pose = (share: number, height: number, size: number): string =>
      `${cssPlace({ x: x + drift * share, y: y - height })} rotate(${drift * share * 500}deg) scale(${size})`;
    const frames = [
      { transform: pose(0, 0, 0), easing: "cubic-bezier(.2,.7,.5,1)" },
      { transform: pose(0.45, leap, 1.2), offset: 0.4, opacity: 1, easing: "cubic-bezier(.5,0,.8,.5)" },
      { transform: pose(1, -0.8, 0.8), opacity: 0 },
    ];
    const { paint } = lookOf(puzzle, piece % puzzle.colours.length);
    const colour = piece % 4 === 3 ? "var(--gold)" : css(paint.face);
    play(stage, speck("shard", colour), frames, { duration: 1500, delay: piece * 16 });
  }
}
