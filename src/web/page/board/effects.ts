import type { BoardLayout, Point } from "../../../render/layout/geometry.js";
import { SLANT } from "../../../render/layout/hexagon.js";
import { css, mix, type Rgb, THEME } from "../../../render/theme.js";
import type { Cell } from "../../../rules/board.js";
import { centreOf, hexagon, TILE_WIDTH } from "./geometry.js";
import { type Painter, type Pose, paintShapes } from "./painter.js";
import { type Colouring, tileStyleOf } from "./stackShapes.js";
import { DROP_MS, FLIP_MS, type MoveEvent, type StackTop, SWELL_MS } from "./timeline.js";

interface EffectContext {
  readonly layout: BoardLayout;
  readonly puzzle: Colouring;
}

/** Something that moves for a while. `share` goes from 0 to 1. */
export interface Effect {
  readonly ms: number;
  /** Whether the effect ends when its move is skipped. */
  readonly isPartOfMove?: boolean;
  /** The cell whose stack `pose` moves. */
  readonly cell?: Cell;
  pose?(share: number): Pose;
  /** Draws over the stacks. */
  draw?(painter: Painter, share: number): void;
}

type Of<Kind> = Extract<MoveEvent, { kind: Kind }>;

const TILE = new Path2D(hexagon(TILE_WIDTH, 0, 1));
const TILE_FACE = new Path2D(hexagon(TILE_WIDTH - 0.06, 0, 1));
const SHARD = new Path2D(hexagon(0.2, 0, 1));
const SHARDS = 12;
const CONFETTI = 40;
/** How much higher up something shows for each unit that it is raised. */
const RAISED = Math.sqrt(1 - SLANT ** 2);

const arch = (share: number): number => Math.sin(Math.PI * share);
const easeOut = (share: number): number => 1 - (1 - share) ** 3;
const fadingFrom = (start: number, share: number): number => Math.min(1, (1 - share) / (1 - start));
const squash = (by: number, y = 0): Pose => ({ x: 0, y, wide: 1 + by, tall: 1 - by });

function pointOf({ layout }: EffectContext, { cell, rise }: StackTop): Point {
  const { x, y } = centreOf(layout, cell);
  return { x, y: y - rise };
}

/** A tile flips towards its target. The axis is a multiple of 30 degrees, so the hexagon lands in line with the grid. */
function flip(context: EffectContext, { colour, from, to }: Of<"flip">): Effect {
  const { face, shine, shadedSide } = tileStyleOf(context.puzzle, colour).scheme;
  const [start, end] = [pointOf(context, from), pointOf(context, to)];
  const [here, there] = [centreOf(context.layout, from.cell), centreOf(context.layout, to.cell)];
  const twelfth = Math.PI / 6;
  const way = Math.round(Math.atan2((there.y - here.y) / SLANT, there.x - here.x) / twelfth) * twelfth;
  const [cos, sin] = [Math.cos(way), Math.sin(way)];
  function draw(painter: Painter, time: number): void {
    const share = (time + (1 - Math.cos(Math.PI * time)) / 2) / 2;
    const x = start.x + (end.x - start.x) * share;
    const y = start.y + (end.y - start.y) * share - 0.4 * arch(share);
    const fill = (down: number, shape: Path2D, shade: Rgb): void => {
      const ctx = painter.at({ x, y: y + down });
      const flat = Math.cos(Math.PI * share);
      ctx.transform(cos * flat, sin * flat * SLANT + arch(share) * RAISED, -sin, cos * SLANT, 0, 0);
      ctx.rotate(-way);
      ctx.fillStyle = css(shade);
      ctx.fill(shape);
    };
    fill(0.04, TILE, shadedSide);
    fill(0, TILE, shine);
    fill(0, TILE_FACE, mix(face, share < 0.5 ? shadedSide : shine, 0.6 * arch(share)));
  }
  return { ms: FLIP_MS, isPartOfMove: true, draw };
}

function shard(
  painter: Painter,
  point: Point,
  colour: Rgb,
  turn: number,
  size: number,
  opacity: number,
): void {
  const ctx = painter.at(point, opacity);
  ctx.rotate(turn);
  ctx.scale(size, size);
  ctx.fillStyle = css(colour);
  ctx.fill(SHARD);
}

function burst(context: EffectContext, { top, rise }: Of<"burst">): Effect[] {
  const { face, glow } = tileStyleOf(context.puzzle, top.colour).scheme;
  const middle = pointOf(context, { cell: top.cell, rise: rise * 0.7 });
  const directions = Array.from({ length: SHARDS }, (_, index) => ({
    angle: ((index + Math.random() * 0.6) / SHARDS) * 2 * Math.PI,
    reach: 0.7 + Math.random() * 0.6,
    colour: index % 3 ? face : glow,
  }));
  function wave(painter: Painter, share: number): void {
    const ctx = painter.at(middle, 1 - share);
    const radius = 35 + 55 * easeOut(share);
    [ctx.strokeStyle, ctx.lineWidth] = [css(glow), 14 * (1 - share)];
    ctx.beginPath();
    ctx.ellipse(0, 0, radius, radius * SLANT, 0, 0, 2 * Math.PI);
    ctx.stroke();
  }
  function shards(painter: Painter, share: number): void {
    for (const { angle, reach, colour } of directions) {
      const far = reach * easeOut(share);
      const point = {
        x: middle.x + Math.cos(angle) * far,
        y: middle.y + Math.sin(angle) * far * SLANT + 0.3 * share ** 2,
      };
      shard(painter, point, colour, angle + 4 * share, 1.7 - 1.3 * share, fadingFrom(0.65, share));
    }
  }
  function count(painter: Painter, share: number): void {
    const text = String(top.height);
    const ctx = painter.at({ x: middle.x, y: middle.y - 0.35 * easeOut(share) }, fadingFrom(0.7, share));
    paintShapes(ctx, [{ text, size: 46, fill: glow, outline: [THEME.ink, 18] }]);
  }
  return [
    { ms: 380, draw: wave },
    { ms: 620, draw: shards },
    { ms: 800, draw: count },
  ];
}

export function effectsOf(context: EffectContext, event: MoveEvent): Effect[] {
  switch (event.kind) {
    case "drop": {
      const pose = (share: number): Pose =>
        share < 0.5 ? squash(0, -0.3 * (1 - (2 * share) ** 2)) : squash(0.09 * arch(2 * share - 1));
      return [{ ms: DROP_MS, cell: event.cell, pose }];
    }
    case "flip":
      return [flip(context, event)];
    case "swell": {
      const pose = (share: number): Pose => squash(0.13 * Math.sin(1.4 * Math.PI * share));
      return [{ ms: SWELL_MS, isPartOfMove: true, cell: event.cell, pose }];
    }
    case "burst":
      return burst(context, event);
    case "land":
      return [];
  }
}

/** The answer to a tap on a cell that is taken. */
export function shake(cell: Cell): Effect {
  return { ms: 260, cell, pose: (share) => ({ ...squash(0), x: 0.06 * (1 - share) * arch(4 * share) }) };
}

/** A fountain of tiles in the puzzle's colours, from every cell. */
export function confetti({ layout, puzzle }: EffectContext): Effect {
  const pieces = Array.from({ length: CONFETTI }, (_, index) => ({
    from: centreOf(layout, index % layout.cells.length),
    drift: (Math.random() - 0.5) * 2.4,
    leap: 0.7 + Math.random(),
    colour: tileStyleOf(puzzle, index % puzzle.colours.length).scheme.face,
  }));
  function draw(painter: Painter, time: number): void {
    for (const [index, { from, drift, leap, colour }] of pieces.entries()) {
      const share = (time - (0.3 * index) / CONFETTI) / 0.7;
      if (share <= 0 || share >= 1) continue;
      const point = { x: from.x + drift * share, y: from.y - leap * (1 - (2.2 * share - 1) ** 2) };
      shard(painter, point, colour, 9 * drift * share, Math.min(1.2, 8 * share), fadingFrom(0.7, share));
    }
  }
  return { ms: 2000, draw };
}
