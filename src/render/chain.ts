import type { Cell } from "../rules/board.js";
import { type Chain, lastChain } from "../rules/position.js";
import { type Cells, isLayered } from "../rules/puzzle.js";
import type { ChainStep, Top } from "../rules/settle.js";
import type { Say } from "../text/say.js";
import { drawBoard, type Moment } from "./board.js";
import { cellCentre } from "./cells.js";
import { encodeGif, type GifFrame, MOST_GIF_BYTES, MOST_GIF_PIXELS } from "./gif.js";
import { placementMarks, stepMarks } from "./moveMarks.js";
import { pageLayout } from "./pageLayout.js";
import { type Pausable, runInSlices } from "./pausable.js";
import type { Raster } from "./raster.js";
import { stackSprite } from "./stacks.js";
import type { BoardView } from "./view.js";
import { placedCaption, stepCaption } from "./wording.js";

/**
 * `first` is the shortest delay that browsers honour. `last` is long because some clients loop every GIF, and
 * those should show the final position nearly all the time.
 */
const DELAY_MS = { first: 20, placed: 500, flight: 70, step: 620, replayedStep: 520, last: 60_000 };
/** For each frame in which merging tiles fly, the share of the way that they have come. */
const FLIGHT = [0.3, 0.72];
/** In pitches: the height of a flight's arc. */
const HOP = 0.3;
/** A longer chain is shown without flights, to stay short and small. */
const MOST_STEPS_WITH_FLIGHTS = 8;

/**
 * A GIF of the last move, step by step, that plays once and ends on the view's own picture. That picture is also
 * its first frame, for clients that show no other.
 */
export async function renderChain(view: BoardView, say: Say): Promise<Buffer> {
  const chain = lastChain(view.position);
  const still = (delayMs: number): GifFrame => ({ draw: () => drawBoard(view, say), delayMs });
  if (chain) {
    const hasFlights = chain.steps.length <= MOST_STEPS_WITH_FLIGHTS && (await framesAreCheap(view));
    const between = framesOf(view, say, chain, hasFlights ? FLIGHT : [], DELAY_MS.step);
    const frames = [still(DELAY_MS.first), ...between, still(DELAY_MS.last)];
    const { gif } = await encodeGif(frames, { mostBytes: MOST_GIF_BYTES, loops: false });
    if (gif) return gif;
  }
  const { gif } = await encodeGif([still(DELAY_MS.last)], { mostBytes: Infinity, loops: false });
  return gif!;
}

/** Shrinking a large picture for a GIF is slow, so such a picture gets only the essential frames. */
export async function framesAreCheap({ position }: BoardView): Promise<boolean> {
  const { width, height } = await runInSlices(pageLayout(position.puzzle));
  return width * height <= MOST_GIF_PIXELS;
}

/** For a replay: a frame for each step of the last move, if it has several steps. */
export function stepFrames(view: BoardView, say: Say): GifFrame[] {
  const chain = isLayered(view.position.puzzle) ? lastChain(view.position) : undefined;
  return chain && chain.steps.length > 1 ? framesOf(view, say, chain, [], DELAY_MS.replayedStep) : [];
}

function framesOf(
  { position, pick }: BoardView,
  say: Say,
  chain: Chain,
  flight: readonly number[],
  stepMs: number,
): GifFrame[] {
  // Only the last frame shows the verdict, its marks and the hint.
  const view = { position, pick };
  const frame = (moment: Moment, delayMs: number): GifFrame => ({
    draw: () => drawBoard(view, say, moment),
    delayMs,
  });
  const frames = [
    frame(
      { cells: chain.placed, moveMarks: placementMarks(chain), caption: placedCaption(chain, say) },
      DELAY_MS.placed,
    ),
  ];
  chain.steps.forEach((step, index) => {
    const before = chain.steps[index - 1]?.cells ?? chain.placed;
    const caption = stepCaption(chain, index, say);
    for (const share of step.kind === "merge" ? flight : []) {
      const moment = { cells: withSourcesLifted(before, step), caption };
      frames.push({ draw: () => drawFlight(view, say, moment, step, share), delayMs: DELAY_MS.flight });
    }
    const moveMarks = stepMarks(step, position.puzzle.board.neighbours);
    frames.push(frame({ cells: step.cells, moveMarks, caption }, stepMs));
  });
  return frames;
}

function flightsOf(step: ChainStep): { source: Top; onto: Cell }[] {
  if (step.kind !== "merge") return [];
  return step.gatherings.flatMap(({ cell, sources }) => sources.map((source) => ({ source, onto: cell })));
}

function withSourcesLifted(before: Cells, step: ChainStep): Cells {
  const lifted = new Set(flightsOf(step).map(({ source }) => source.cell));
  return before.map((stack, cell) => (lifted.has(cell) ? (stack?.under ?? null) : stack));
}

function* drawFlight(
  view: BoardView,
  say: Say,
  moment: Moment,
  step: ChainStep,
  share: number,
): Pausable<Raster> {
  const raster = yield* drawBoard(view, say, moment);
  const { puzzle } = view.position;
  const { grid, tileStyles } = yield* pageLayout(puzzle);
  const lift = grid.pitch * (HOP * Math.sin(Math.PI * share) + grid.shape.stretch / 4);
  for (const { source, onto } of flightsOf(step)) {
    const [from, to] = [cellCentre(grid, source.cell), cellCentre(grid, onto)];
    const tiles = stackSprite(source, tileStyles, grid, puzzle.threshold);
    yield raster.stamp(tiles, from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share - lift);
  }
  return raster;
}
