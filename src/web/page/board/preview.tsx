import type { Cell } from "../../../game/board.js";
import type { Chain } from "../../../game/position.js";
import type { Puzzle } from "../../../game/puzzle.js";
import type { Top } from "../../../game/settle.js";
import type { Framed, Point } from "../../../render/layout/geometry.js";
import { css, THEME } from "../../../render/theme.js";
import { label, lookOf, roundBox } from "./figures.js";
import { type Ring, Sheet } from "./floor.js";
import { buildOf, centreOf, svgPlace, units } from "./geometry.js";
import { Shapes } from "./pile.js";

// What a move would merge and clear. It follows from the rule alone, so it cannot tell whether the move wins.

interface PreviewProps {
  readonly puzzle: Puzzle;
  readonly layout: Framed;
  readonly chain: Chain;
}

const ARROW = "M-12-4H-1V-10L13 0-1 10V4H-12Z";
const PILL = roundBox(60, 36, 18);
const STAR = `M${Array.from({ length: 24 }, (_, corner) => {
  const [reach, angle] = [corner % 2 ? 0.78 : 1, (corner * Math.PI) / 12];
  return `${units(0.39 * reach * Math.cos(angle))} ${units(0.27 * reach * Math.sin(angle))}`;
}).join("L")}Z`;

function gatheringsOf({ steps }: Chain) {
  return steps.flatMap((step) => (step.kind === "merge" ? step.gatherings : []));
}

export function previewRings(chain: Chain): Ring[] {
  const cells = new Set(
    gatheringsOf(chain).flatMap((onto) => [onto, ...onto.sources].map(({ cell }) => cell)),
  );
  cells.delete(chain.cell);
  return [...[...cells].map((cell): Ring => ({ cell, kind: "joins" })), { cell: chain.cell, kind: "aim" }];
}

/** Each layer that would vanish, and each sum that would be left standing. */
function outcomes(chain: Chain): (Top & { vanishes: boolean })[] {
  const after = chain.steps.at(-1)?.cells ?? chain.placed;
  const cleared = chain.steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
  const left = gatheringsOf(chain).filter(
    ({ cell, colour, height }) => after[cell]?.colour === colour && after[cell].height === height,
  );
  return [
    ...cleared.map((top) => ({ ...top, vanishes: true })),
    ...left.map((top) => ({ ...top, vanishes: false })),
  ];
}

/** The middle of the face of the stack on a cell, once the new one is put down. */
function faceOf({ puzzle, layout, chain }: PreviewProps, cell: Cell): Point {
  const { x, y } = centreOf(layout, cell);
  return { x, y: y - buildOf(chain.placed[cell], puzzle.threshold).rise };
}

function Arrows(props: PreviewProps) {
  const { puzzle, chain } = props;
  const drawn = new Map<string, number>();
  return gatheringsOf(chain).flatMap(({ cell, colour, sources }, step) =>
    sources.map((source) => {
      const [from, to] = [faceOf(props, source.cell), faceOf(props, cell)];
      const share = 0.5 / Math.max(1, Math.hypot(to.x - from.x, to.y - from.y) / 1.4);
      const point = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
      // Arrows between the same two cells lie side by side.
      const pair = [source.cell, cell].sort().join();
      const earlier = drawn.get(pair) ?? 0;
      drawn.set(pair, earlier + 1);
      return (
        <path
          key={`${step} ${source.cell}`}
          class="arrow"
          d={ARROW}
          fill={css(lookOf(puzzle, colour).paint.glow)}
          transform={`${svgPlace(point)} rotate(${degrees}) translate(0 ${earlier * 19})`}
        />
      );
    }),
  );
}

export function Preview(props: PreviewProps) {
  const { puzzle, layout, chain } = props;
  const all = outcomes(chain);
  // One outcome floats above its stack, clear of the finger. Several would collide there, and lie on their stacks.
  const lift = all.length > 1 ? 0 : 0.42;
  const above = (cell: Cell) => {
    const { x, y } = faceOf(props, cell);
    return { x, y: Math.max(-0.55, y - lift) };
  };
  return (
    <Sheet layout={layout} name="preview">
      <Arrows {...props} />
      {all.map((outcome, index) => {
        const { cell, colour, height, vanishes } = outcome;
        const beside = all.filter((other) => other.cell === cell);
        const shift = (beside.indexOf(outcome) - (beside.length - 1) / 2) * 64;
        const look = lookOf(puzzle, colour);
        const badge = {
          path: vanishes ? STAR : PILL,
          fill: look.paint.face,
          outline: [THEME.white, 5],
        } as const;
        return (
          <g key={index} transform={`${svgPlace(above(cell))} translate(${shift})`}>
            <Shapes shapes={[badge, ...label(look, height, 31, 50)]} />
          </g>
        );
      })}
    </Sheet>
  );
}
