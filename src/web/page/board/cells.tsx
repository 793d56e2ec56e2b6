import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import { CELL_WIDTH } from "../../../render/layout/hexagon.js";
import { THEME } from "../../../render/theme.js";
import type { Cell } from "../../../rules/board.js";
import { centreOf, cssLength, hexagon, svgPlace, units } from "./geometry.js";
import { Shapes } from "./stackIcon.js";
import { cellLetter } from "./stackParts.js";

/** What a ring around a cell says. */
type RingKind = "last" | "aim" | "joins" | "safe" | "hint" | "blame" | "won";

export interface Ring {
  readonly cell: Cell;
  readonly kind: RingKind;
}

const SIDE = hexagon(CELL_WIDTH, 0.08);
const TOP = hexagon(CELL_WIDTH - 0.03);
const RING = hexagon(CELL_WIDTH - 0.06);

/** An SVG that covers the whole board, in the layout's own coordinates. */
export function SvgLayer({ layout, children }: { layout: BoardLayout; children: ComponentChildren }) {
  const [width, height] = [layout.width + 2, layout.height + 2];
  return (
    <svg
      class="svg-layer"
      viewBox={`${units(-1)} ${units(-1)} ${units(width)} ${units(height)}`}
      style={{ width: cssLength(width), height: cssLength(height) }}
      aria-hidden="true"
    >
      {children}
    </svg>
  );
}

/** The edges and the empty cells with their letters. */
export function EmptyBoard({ layout }: { layout: BoardLayout }) {
  const { cells, links } = layout;
  const crowding = Math.max(1, links.length / cells.length / 1.5);
  return (
    <>
      {links.map(({ from, to, bend }) => {
        const [start, end] = [centreOf(layout, from), centreOf(layout, to)];
        const points = [start, bend ?? start, end].map(({ x, y }) => `${units(x)} ${units(y)}`);
        const path = `M${points[0]}Q${points[1]} ${points[2]}`;
        return (
          <g key={`${from} ${to}`} fill="none">
            {crowding < 4 && <path d={path} stroke="var(--backdrop)" stroke-width={18 / crowding} />}
            <path d={path} stroke="var(--link)" stroke-width={Math.max(2, 10 / crowding)} />
          </g>
        );
      })}
      {cells.map((centre, cell) => (
        <path key={cell} d={SIDE} transform={svgPlace(centre)} fill="var(--cellSide)" />
      ))}
      {cells.map((centre, cell) => (
        <g key={cell} transform={svgPlace(centre)}>
          <path d={TOP} fill="var(--cell)" stroke="var(--cellRim)" stroke-width="3" />
          <Shapes shapes={[{ ...cellLetter(cell), fill: THEME.muted }]} />
        </g>
      ))}
    </>
  );
}

export function CellLayer({ layout, rings }: { layout: BoardLayout; rings: readonly Ring[] }) {
  const shapes = useMemo(() => <EmptyBoard layout={layout} />, [layout]);
  return (
    <SvgLayer layout={layout}>
      {shapes}
      {rings.map(({ cell, kind }) => (
        <path
          key={`${kind} ${cell}`}
          class={`ring ${kind}`}
          d={RING}
          transform={svgPlace(centreOf(layout, cell))}
        />
      ))}
    </SvgLayer>
  );
}
