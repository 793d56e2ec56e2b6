import { useMemo } from "preact/hooks";
import { type Colour, type Layer, layersOf, type Puzzle, type Stack } from "../../../game/puzzle.js";
import { HEX_REACH } from "../../../render/layout/hexagon.js";
import { type Look, looksOf } from "../../../render/looks.js";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { css } from "../../../render/theme.js";
import { buildOf, hexagon, TILE_WIDTH, tilesOf, units } from "./geometry.js";

/** All of a puzzle that decides how its stacks look. */
export type Colouring = Pick<Puzzle, "colours" | "threshold">;

interface StackProps {
  readonly puzzle: Colouring;
  readonly stack: Stack;
}

const RIM = hexagon(TILE_WIDTH);
const FACE = hexagon(TILE_WIDTH - 0.055);
const HALF = units(TILE_WIDTH / 2);
const REACH = units(TILE_WIDTH * HEX_REACH);

const knownLooks = new WeakMap<readonly string[], Look[]>();

export function lookOf({ colours }: Pick<Puzzle, "colours">, colour: Colour): Look {
  const looks = knownLooks.get(colours) ?? looksOf({ colours });
  knownLooks.set(colours, looks);
  return looks[colour] as Look;
}

/** A symbol and a number around the origin, as large as `size` and `room` allow. */
export function Label({ look, text, size, room }: { look: Look; text: string; size: number; room: number }) {
  const [symbol, gap, digit] = [0.58, 0.07, 0.6];
  const length = symbol + gap + digit * text.length;
  const scale = Math.min(size, room / length);
  const left = (-length * scale) / 2;
  return (
    <g fill={css(look.paint.ink)}>
      <path
        d={SYMBOL_PATHS[look.symbol]}
        transform={`translate(${left + (symbol * scale) / 2}) scale(${(symbol * scale) / 2})`}
      />
      <text x={left + (symbol + gap) * scale} y={0.355 * scale} font-size={scale}>
        {text}
      </text>
    </g>
  );
}

function Band({ look: { paint }, tiles, thickness }: { look: Look; tiles: number; thickness: number }) {
  const depth = units(tiles * thickness);
  const grooves = Array.from({ length: tiles - 1 }, (_, tile) => {
    const y = REACH / 2 + units((tile + 1) * thickness);
    return `M${-HALF} ${y - 1}l${HALF - 5} ${REACH / 2 - 1.4}q5 2.4 10 0L${HALF} ${y - 1}`;
  });
  return (
    <>
      <path
        d={hexagon(TILE_WIDTH, tiles * thickness)}
        fill={css(paint.litSide)}
        stroke={css(paint.outline)}
        stroke-width="2.4"
        paint-order="stroke"
      />
      <path
        d={`M0 0H${HALF}v${REACH / 2 + depth - 3}q0 3-4 5L4 ${REACH + depth - 2}L0 ${REACH + depth - 1}Z`}
        fill={css(paint.shadedSide)}
      />
      <path
        d={grooves.join("")}
        fill="none"
        stroke={css(paint.outline)}
        stroke-width={units(thickness) * 0.24}
      />
    </>
  );
}

function Face({ look, height, size }: { look: Look; height: number; size: number }) {
  return (
    <>
      <path d={RIM} fill={css(look.paint.shine)} />
      <path d={FACE} fill={css(look.paint.face)} />
      {height < 1000 ? (
        <Label look={look} text={String(height)} size={size} room={63} />
      ) : (
        <g fill={css(look.paint.ink)}>
          <path d={SYMBOL_PATHS[look.symbol]} transform="translate(0 -18) scale(9)" />
          <text y="13" font-size={118 / String(height).length} text-anchor="middle">
            {height}
          </text>
        </g>
      )}
    </>
  );
}

/** A pile of tiles with its top layer's symbol and height. The origin is the middle of its foot. */
export function Pile({ puzzle, stack }: StackProps) {
  const { rise, thickness } = buildOf(stack, puzzle.threshold);
  const look = lookOf(puzzle, stack.colour);
  let level = 0;
  return (
    <>
      {layersOf(stack)
        .toReversed()
        .map(({ colour, height }, index) => {
          const tiles = tilesOf(height, puzzle.threshold);
          level += tiles * thickness;
          return (
            <g key={index} transform={`translate(0 ${units(-level)})`}>
              <Band look={lookOf(puzzle, colour)} tiles={tiles} thickness={thickness} />
            </g>
          );
        })}
      <g transform={`translate(0 ${units(-rise)})`}>
        <Face look={look} height={stack.height} size={stack.under ? 40 : 45} />
      </g>
    </>
  );
}

function Chip({
  puzzle,
  layer,
  at,
  height,
}: {
  puzzle: Colouring;
  layer: Layer;
  at: string;
  height: number;
}) {
  const look = lookOf(puzzle, layer.colour);
  const text = String(layer.height);
  const width = Math.min(76, height * (1.2 + 0.55 * text.length));
  return (
    <g transform={`translate(${at})`}>
      <rect
        class="chip"
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={height * 0.36}
        fill={css(look.paint.face)}
      />
      <Label look={look} text={text} size={height * 0.95} room={width - 6} />
    </g>
  );
}

/** The layers under the top one, from the top down, on the front of a standing pile. */
export function UnderChips({ puzzle, stack }: StackProps) {
  const layers = layersOf(stack).slice(1);
  const top = 21 - units(buildOf(stack, puzzle.threshold).rise);
  const columns = layers.length > 3 ? 2 : 1;
  const rows = Math.ceil(layers.length / columns);
  const height = Math.min(columns > 1 ? 20 : 23, Math.max(46 - top, 40) / rows);
  return layers.map((layer, index) => (
    <Chip
      key={index}
      puzzle={puzzle}
      layer={layer}
      at={`${(Math.floor(index / rows) - (columns - 1) / 2) * 38} ${top + ((index % rows) + 0.5) * height}`}
      height={height}
    />
  ));
}

const ICON_CHIP = 36;

/**
 * A stack off the board, as wide as its container: its top layer, and a chip for each one under it. The chips hang
 * below, or with `wide` stand beside it.
 */
export function StackIcon({ puzzle, stack, wide = false }: StackProps & { readonly wide?: boolean }) {
  return useMemo(() => {
    const under = layersOf(stack).slice(1);
    const look = lookOf(puzzle, stack.colour);
    const tiles = Math.ceil(tilesOf(stack.height, puzzle.threshold) / 4);
    const isBeside = wide && under.length > 0;
    const hanging = under.length > 0 && !wide ? under.length * ICON_CHIP - 6 : 12;
    // Beside the top layer, a deep stack's chips go into two columns.
    const rows = under.length > 3 ? Math.ceil(under.length / 2) : under.length;
    const size = isBeside ? Math.min(rows < under.length ? 21 : 40, 84 / rows) : ICON_CHIP;
    const placeOf = (index: number): string =>
      isBeside
        ? `${rows < under.length ? 60 + 38 * Math.floor(index / rows) : 78} ${5 + ((index % rows) - (rows - 1) / 2) * size}`
        : `0 ${REACH - 8 + (index + 0.5) * size}`;
    const box = `${wide && !isBeside ? -78 : -40} ${-REACH - 1} ${wide ? 156 : 80} ${2 * REACH + hanging + 2}`;
    return (
      <svg class="stack-icon" viewBox={box} aria-hidden="true">
        <Band look={look} tiles={tiles} thickness={0.04} />
        <Face look={look} height={stack.height} size={49} />
        {under.map((layer, index) => (
          <Chip key={index} puzzle={puzzle} layer={layer} at={placeOf(index)} height={size} />
        ))}
      </svg>
    );
  }, [puzzle.colours, puzzle.threshold, stack, wide]);
}
