import { HEX_HALF_HEIGHT } from "../../../render/layout/hexagon.js";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { type Rgb, THEME } from "../../../render/theme.js";
import { type TileStyle, tileStylesOf } from "../../../render/tileStyles.js";
import { type Colour, type Layer, layersOf, type Puzzle, type Stack } from "../../../rules/puzzle.js";
import { hexagon, stackSize, TILE_WIDTH, tilesOf, units } from "./geometry.js";

// Stacks as lists of shapes, in SVG units. The board paints them on a canvas. Elsewhere they are shown as SVG.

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
export const TILE_HALF_HEIGHT = units(TILE_WIDTH * HEX_HALF_HEIGHT);

const HALF = units(TILE_WIDTH / 2);
/** Among layered stacks, a face's label leaves room for the chips of the two stacks behind it. */
const NARROW = { label: 53, chipShapes: 41 };
/** Below the middle of a cell, its chips must end before the letter of the stack two rows in front. */
const CHIPS = { belowFace: 20, end: 61 };
const RIM = hexagon(TILE_WIDTH);
const FACE = hexagon(TILE_WIDTH - 0.055);

const knownStyles = new WeakMap<readonly string[], TileStyle[]>();

export function tileStyleOf({ colours }: Pick<Puzzle, "colours">, colour: Colour): TileStyle {
  const tileStyles = knownStyles.get(colours) ?? tileStylesOf({ colours });
  knownStyles.set(colours, tileStyles);
  return tileStyles[colour] as TileStyle;
}

export function translated(shapes: readonly Shape[], right: number, down: number): Shape[] {
  return shapes.map((shape) => ({ ...shape, x: (shape.x ?? 0) + right, y: (shape.y ?? 0) + down }));
}

export function roundBox(width: number, height: number, radius: number): string {
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const turn = (x: number, y: number): string => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  return `M${-across / 2} ${-height / 2}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}Z`;
}

/** A symbol and a number around the origin, as large as `size` and `room` allow. */
export function labelShapes(
  { scheme, symbol }: TileStyle,
  number: number,
  size: number,
  room: number,
): Shape[] {
  const text = String(number);
  const [symbolWidth, gap, digits] = [0.58, 0.07, 0.6 * text.length];
  const scale = Math.min(size, room / (symbolWidth + gap + digits));
  return [
    {
      path: SYMBOL_PATHS[symbol],
      x: (-(gap + digits) * scale) / 2,
      size: (symbolWidth * scale) / 2,
      fill: scheme.ink,
    },
    { text, x: ((symbolWidth + gap) * scale) / 2, size: scale, fill: scheme.ink },
  ];
}

/** The sides of some tiles of one colour, below the origin. */
export function sideShapes({ scheme }: TileStyle, tiles: number, thickness: number): Shape[] {
  const depth = units(tiles * thickness);
  const grooves = Array.from({ length: tiles - 1 }, (_, tile) => {
    const y = TILE_HALF_HEIGHT / 2 + units((tile + 1) * thickness) - 1;
    return `M${-HALF} ${y}l${HALF - 5} ${TILE_HALF_HEIGHT / 2 - 1.4}q5 2.4 10 0L${HALF} ${y}`;
  });
  const shade = `M0 0H${HALF}v${TILE_HALF_HEIGHT / 2 + depth - 3}q0 3-4 5L4 ${TILE_HALF_HEIGHT + depth - 2}L0 ${TILE_HALF_HEIGHT + depth - 1}Z`;
  return [
    { path: hexagon(TILE_WIDTH, tiles * thickness), fill: scheme.litSide, outline: [scheme.outline, 2.4] },
    { path: shade, fill: scheme.shadedSide },
    { path: grooves.join(""), outline: [scheme.outline, units(thickness) * 0.24] },
  ];
}

export function faceShapes(tileStyle: TileStyle, height: number, size: number, room = 63): Shape[] {
  const { scheme, symbol } = tileStyle;
  const text = String(height);
  const long = [
    { path: SYMBOL_PATHS[symbol], y: -20, size: 8, fill: scheme.ink },
    { text, y: 1, size: 110 / text.length, fill: scheme.ink },
  ];
  return [
    { path: RIM, fill: scheme.shine },
    { path: FACE, fill: scheme.face },
    ...(text.length > 3 && room > NARROW.label ? long : labelShapes(tileStyle, height, size, room)),
  ];
}

/** A stack on the board, with its top layer's symbol and height. The origin is the centre of its base. */
export function stackShapes(puzzle: Colouring, stack: Stack, isNarrow = false): Shape[] {
  const { rise, thickness } = stackSize(stack, puzzle.threshold);
  let level = 0;
  const bands = layersOf(stack)
    .toReversed()
    .flatMap(({ colour, height }) => {
      const tiles = tilesOf(height, puzzle.threshold);
      level += tiles * thickness;
      return translated(sideShapes(tileStyleOf(puzzle, colour), tiles, thickness), 0, units(-level));
    });
  const tileStyle = tileStyleOf(puzzle, stack.colour);
  const top = isNarrow
    ? faceShapes(tileStyle, stack.height, 41, NARROW.label)
    : faceShapes(tileStyle, stack.height, 45);
  return [...bands, ...translated(top, 0, units(-rise))];
}

/** A chip is a small label with the symbol and height of a buried layer. */
export function chipShapes(puzzle: Colouring, layer: Layer, height: number, room = 76): Shape[] {
  const tileStyle = tileStyleOf(puzzle, layer.colour);
  const width = Math.min(room, height * (1.2 + 0.55 * String(layer.height).length));
  return [
    {
      path: roundBox(width, height, Math.min(width, height) * 0.36),
      fill: tileStyle.scheme.face,
      outline: [THEME.ink, Math.min(3.6, height / 6)],
    },
    ...labelShapes(tileStyle, layer.height, height * 0.95, width * 0.87),
  ];
}

/** A chip for each buried layer, from the top down. The origin is the centre of the stack's face. */
export function buriedLayerShapes(puzzle: Colouring, stack: Stack): Shape[] {
  const layers = layersOf(stack).slice(1);
  const columns = layers.length > 4 ? 2 : 1;
  const rows = Math.ceil(layers.length / columns);
  const room = CHIPS.end + units(stackSize(stack, puzzle.threshold).rise) - CHIPS.belowFace;
  const [width, height] = [NARROW.chipShapes / columns, Math.min(columns > 1 ? 16 : 23, room / rows)];
  return layers.flatMap((layer, index) =>
    translated(
      chipShapes(puzzle, layer, height, width),
      (Math.floor(index / rows) - (columns - 1) / 2) * width,
      CHIPS.belowFace + ((index % rows) + 0.5) * height,
    ),
  );
}

/** The name of a cell that a stack hides. */
export function letterShapes(name: string, isMarked: boolean): Shape[] {
  const width = isMarked ? 25 : 22;
  const path = roundBox(width, width, width / 2);
  return [
    isMarked
      ? { path, fill: THEME.bad, outline: [THEME.white, 4] }
      : { path, fill: THEME.ink, outline: [THEME.cellRim, 2.5] },
    { text: name, size: name.length > 1 ? 12 : 16, fill: isMarked ? THEME.ink : THEME.white },
  ];
}
