import { HEX_REACH } from "../../../render/layout/hexagon.js";
import { type Look, looksOf } from "../../../render/looks.js";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { type Rgb, THEME } from "../../../render/theme.js";
import { type Colour, type Layer, layersOf, type Puzzle, type Stack } from "../../../rules/puzzle.js";
import { buildOf, hexagon, TILE_WIDTH, tilesOf, units } from "./geometry.js";

// How stacks look, as lists of shapes in SVG units. The board paints them on a canvas, and all else shows them as SVG.

/** A path, or a text that is centred on (x, y). An outline lies under its fill. */
export interface Shape {
  readonly path?: string;
  readonly text?: string;
  readonly x?: number;
  readonly y?: number;
  /** A path's scale, or a text's size. */
  readonly size?: number;
  readonly fill?: Rgb;
  readonly outline?: readonly [Rgb, width: number];
}

/** All of a puzzle that decides how its stacks look. */
export type Colouring = Pick<Puzzle, "colours" | "threshold">;

/** From the middle of a digit down to the line that it stands on, in text sizes. */
export const BASELINE = 0.355;
export const REACH = units(TILE_WIDTH * HEX_REACH);

const HALF = units(TILE_WIDTH / 2);
/** Among layered stacks, a face's label leaves room for the chips of the two stacks behind it. */
const NARROW = { label: 53, chip: 41 };
/** Below the middle of a cell, its chips must end before the letter of the stack two rows in front. */
const CHIPS = { belowFace: 20, end: 61 };
const RIM = hexagon(TILE_WIDTH);
const FACE = hexagon(TILE_WIDTH - 0.055);

const knownLooks = new WeakMap<readonly string[], Look[]>();

export function lookOf({ colours }: Pick<Puzzle, "colours">, colour: Colour): Look {
  const looks = knownLooks.get(colours) ?? looksOf({ colours });
  knownLooks.set(colours, looks);
  return looks[colour] as Look;
}

export function moved(shapes: readonly Shape[], right: number, down: number): Shape[] {
  return shapes.map((shape) => ({ ...shape, x: (shape.x ?? 0) + right, y: (shape.y ?? 0) + down }));
}

export function roundBox(width: number, height: number, radius: number): string {
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const turn = (x: number, y: number): string => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  return `M${-across / 2} ${-height / 2}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}Z`;
}

/** A symbol and a number around the origin, as large as `size` and `room` allow. */
export function label({ paint, symbol }: Look, number: number, size: number, room: number): Shape[] {
  const text = String(number);
  const [symbolWidth, gap, digits] = [0.58, 0.07, 0.6 * text.length];
  const scale = Math.min(size, room / (symbolWidth + gap + digits));
  return [
    {
      path: SYMBOL_PATHS[symbol],
      x: (-(gap + digits) * scale) / 2,
      size: (symbolWidth * scale) / 2,
      fill: paint.ink,
    },
    { text, x: ((symbolWidth + gap) * scale) / 2, size: scale, fill: paint.ink },
  ];
}

/** The sides of some tiles of one colour, below the origin. */
export function band({ paint }: Look, tiles: number, thickness: number): Shape[] {
  const depth = units(tiles * thickness);
  const grooves = Array.from({ length: tiles - 1 }, (_, tile) => {
    const y = REACH / 2 + units((tile + 1) * thickness) - 1;
    return `M${-HALF} ${y}l${HALF - 5} ${REACH / 2 - 1.4}q5 2.4 10 0L${HALF} ${y}`;
  });
  const shade = `M0 0H${HALF}v${REACH / 2 + depth - 3}q0 3-4 5L4 ${REACH + depth - 2}L0 ${REACH + depth - 1}Z`;
  return [
    { path: hexagon(TILE_WIDTH, tiles * thickness), fill: paint.litSide, outline: [paint.outline, 2.4] },
    { path: shade, fill: paint.shadedSide },
    { path: grooves.join(""), outline: [paint.outline, units(thickness) * 0.24] },
  ];
}

export function face(look: Look, height: number, size: number, room = 63): Shape[] {
  const { paint, symbol } = look;
  const text = String(height);
  const long = [
    { path: SYMBOL_PATHS[symbol], y: -20, size: 8, fill: paint.ink },
    { text, y: 1, size: 110 / text.length, fill: paint.ink },
  ];
  return [
    { path: RIM, fill: paint.shine },
    { path: FACE, fill: paint.face },
    ...(text.length > 3 && room > NARROW.label ? long : label(look, height, size, room)),
  ];
}

/** A pile of tiles with its top layer's symbol and height. The origin is the middle of its foot. */
export function pile(puzzle: Colouring, stack: Stack, isNarrow = false): Shape[] {
  const { rise, thickness } = buildOf(stack, puzzle.threshold);
  let level = 0;
  const bands = layersOf(stack)
    .toReversed()
    .flatMap(({ colour, height }) => {
      const tiles = tilesOf(height, puzzle.threshold);
      level += tiles * thickness;
      return moved(band(lookOf(puzzle, colour), tiles, thickness), 0, units(-level));
    });
  const look = lookOf(puzzle, stack.colour);
  const top = isNarrow ? face(look, stack.height, 41, NARROW.label) : face(look, stack.height, 45);
  return [...bands, ...moved(top, 0, units(-rise))];
}

/** It names a layer that is not on top. */
export function chip(puzzle: Colouring, layer: Layer, height: number, room = 76): Shape[] {
  const look = lookOf(puzzle, layer.colour);
  const width = Math.min(room, height * (1.2 + 0.55 * String(layer.height).length));
  return [
    {
      path: roundBox(width, height, Math.min(width, height) * 0.36),
      fill: look.paint.face,
      outline: [THEME.ink, Math.min(3.6, height / 6)],
    },
    ...label(look, layer.height, height * 0.95, width * 0.87),
  ];
}

/** The layers under a standing pile's top one, from the top down. The origin is the middle of the pile's face. */
export function underChips(puzzle: Colouring, stack: Stack): Shape[] {
  const layers = layersOf(stack).slice(1);
  const columns = layers.length > 4 ? 2 : 1;
  const rows = Math.ceil(layers.length / columns);
  const room = CHIPS.end + units(buildOf(stack, puzzle.threshold).rise) - CHIPS.belowFace;
  const [width, height] = [NARROW.chip / columns, Math.min(columns > 1 ? 16 : 23, room / rows)];
  return layers.flatMap((layer, index) =>
    moved(
      chip(puzzle, layer, height, width),
      (Math.floor(index / rows) - (columns - 1) / 2) * width,
      CHIPS.belowFace + ((index % rows) + 0.5) * height,
    ),
  );
}

/** The name of a cell that a stack hides. */
export function tag(name: string, isMarked: boolean): Shape[] {
  const width = isMarked ? 25 : 22;
  const path = roundBox(width, width, width / 2);
  return [
    isMarked
      ? { path, fill: THEME.bad, outline: [THEME.white, 4] }
      : { path, fill: THEME.ink, outline: [THEME.cellRim, 2.5] },
    { text: name, size: name.length > 1 ? 12 : 16, fill: isMarked ? THEME.ink : THEME.white },
  ];
}
