import { useMemo } from "preact/hooks";
import { css } from "../../../render/theme.js";
import { layersOf, type Stack } from "../../../rules/puzzle.js";
import { tilesOf } from "./geometry.js";
import {
  BASELINE,
  type Colouring,
  chipShapes,
  faceShapes,
  type Shape,
  sideShapes,
  TILE_HALF_HEIGHT,
  tileStyleOf,
  translated,
} from "./stackShapes.js";

interface StackIconProps {
  readonly puzzle: Colouring;
  readonly stack: Stack;
  readonly wide?: boolean;
}

const CHIP_HEIGHT = 36;

/** For inside an `<svg>`. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }) {
  return shapes.map(({ path, text, x = 0, y = 0, size = 1, fill, outline }, index) => {
    const colours = {
      fill: fill ? css(fill) : "none",
      stroke: outline && css(outline[0]),
      "stroke-width": outline?.[1],
    };
    return text === undefined ? (
      <path
        key={index}
        d={path}
        transform={x || y || size !== 1 ? `translate(${x} ${y}) scale(${size})` : undefined}
        paint-order="stroke"
        {...colours}
      />
    ) : (
      <text key={index} x={x} y={y + BASELINE * size} font-size={size} text-anchor="middle" {...colours}>
        {text}
      </text>
    );
  });
}

/**
 * A stack off the board, as wide as its container: its top layer, and a chip for each one under it. The chips hang
 * below, or with `wide` stand beside it.
 */
export function StackIcon({ puzzle, stack, wide = false }: StackIconProps) {
  return useMemo(() => {
    const under = layersOf(stack).slice(1);
    const tileStyle = tileStyleOf(puzzle, stack.colour);
    const tiles = Math.ceil(tilesOf(stack.height, puzzle.threshold) / 4);
    const isBeside = wide && under.length > 0;
    const hanging = under.length > 0 && !wide ? under.length * CHIP_HEIGHT - 6 : 12;
    // Beside the top layer, a deep stack's chips go into two columns.
    const rows = under.length > 3 ? Math.ceil(under.length / 2) : under.length;
    const size = isBeside ? Math.min(rows < under.length ? 21 : 40, 84 / rows) : CHIP_HEIGHT;
    const chips = under.flatMap((layer, index) => {
      const x = rows < under.length ? 60 + 38 * Math.floor(index / rows) : 78;
      const beside = [x, 5 + ((index % rows) - (rows - 1) / 2) * size] as const;
      const [right, down] = isBeside ? beside : [0, TILE_HALF_HEIGHT - 8 + (index + 0.5) * size];
      return translated(
        chipShapes(puzzle, layer, size, isBeside && rows < under.length ? 38 : undefined),
        right,
        down,
      );
    });
    const box = `${wide && !isBeside ? -78 : -40} ${-TILE_HALF_HEIGHT - 1} ${wide ? 156 : 80} ${2 * TILE_HALF_HEIGHT + hanging + 2}`;
    return (
      <svg class="stack-icon" viewBox={box} aria-hidden="true">
        <Shapes
          shapes={[
            ...sideShapes(tileStyle, tiles, 0.04),
            ...faceShapes(tileStyle, stack.height, 49),
            ...chips,
          ]}
        />
      </svg>
    );
  }, [puzzle.colours, puzzle.threshold, stack, wide]);
}
