import { cellOf, pickOf } from "../rules/move.js";
import { handOf, lastChain } from "../rules/position.js";
import { type Cells, isLayered } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { drawConfetti } from "./confetti.js";
import { drawCaption, drawGoal, drawStatus } from "./header.js";
import { drawLegend } from "./legend.js";
import { chainMarks, type MoveMarks } from "./moveMarks.js";
import { pageLayout } from "./pageLayout.js";
import { type Pausable, runInSlices } from "./pausable.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { drawStacks } from "./stacks.js";
import { drawTray } from "./tray.js";
import type { BoardView } from "./view.js";
import { chainCaption, type PictureCaption, solidMoveCaption } from "./wording.js";

/** What the board shows at the end of a move, or at one step of it. */
export interface Moment {
  readonly cells: Cells;
  readonly moveMarks?: MoveMarks;
  readonly caption?: PictureCaption;
}

/** A PNG that depends only on its arguments. Throws `PictureTooLarge` only for a puzzle too large to play. */
export async function renderBoard(view: BoardView, say: Say): Promise<Buffer> {
  return finishAsPng(await runInSlices(drawBoard(view, say)));
}

export function* drawBoard(
  view: BoardView,
  say: Say,
  moment: Moment = afterLastMove(view, say),
): Pausable<Raster> {
  const { position, hint, status, marks, pick } = view;
  const { puzzle } = position;
  const page = yield* pageLayout(puzzle);
  const { tileStyles, grid, legend, tray } = page;
  const hintedPick = hint === undefined ? undefined : pickOf(hint);
  const hinted = puzzle.hand && hintedPick !== undefined ? handOf(position)[hintedPick] : undefined;

  const raster = new Raster(page, false);
  yield* raster.clear();
  yield* drawStacks(raster, grid, {
    cells: moment.cells,
    threshold: puzzle.threshold,
    tileStyles,
    moveMarks: moment.moveMarks,
    hint: hint === undefined ? undefined : cellOf(hint),
    hintedStack: hinted === undefined ? undefined : hinted + 1,
    marked: marks?.cells,
    counts: view.counts,
    say,
  });
  if (status === "won") yield drawConfetti(raster, grid, tileStyles);
  yield drawGoal(raster, puzzle, say);
  if (status) yield drawStatus(raster, status, say);
  if (moment.caption) yield drawCaption(raster, moment.caption, tileStyles);
  yield* drawLegend(raster, legend, page.height - tray.height - legend.height);
  yield* drawTray(raster, tray, position, tileStyles, { pick, hintedPick, marked: marks?.stacks, say });
  return raster;
}

function afterLastMove({ position }: BoardView, say: Say): Moment {
  const { puzzle, cells } = position;
  const chain = lastChain(position);
  if (!chain) return { cells };
  return {
    cells,
    moveMarks: chainMarks(chain, puzzle.board.neighbours, cells),
    caption: isLayered(puzzle) ? chainCaption(chain, say) : solidMoveCaption(chain, say),
  };
}
