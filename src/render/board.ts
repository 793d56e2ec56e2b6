import { cellOf, pickOf } from "../rules/move.js";
import { handOf, lastChain } from "../rules/position.js";
import { type Cells, isLayered } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { drawConfetti } from "./confetti.js";
import { fieldSteps } from "./field.js";
import { drawCaption, drawGoal, drawStatus } from "./header.js";
import { legendSteps } from "./legend.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { sheetSteps } from "./sheet.js";
import { inSlices, type Steps } from "./steps.js";
import { chainTraces, type Traces } from "./traces.js";
import { traySteps } from "./tray.js";
import type { BoardView } from "./view.js";
import { type Caption, chainCaption, solidMoveCaption } from "./wording.js";

/** What the board shows at one time: the end of a move, or a moment within it. */
export interface Moment {
  readonly cells: Cells;
  readonly traces?: Traces;
  readonly caption?: Caption;
}

/** A PNG that depends on its arguments alone. Throws `PictureTooLarge` only past the limits for play. */
export async function renderBoard(view: BoardView, say: Say): Promise<Buffer> {
  return finishAsPng(await inSlices(boardSteps(view, say)));
}

export function* boardSteps(
  view: BoardView,
  say: Say,
  moment: Moment = afterLastMove(view, say),
): Steps<Raster> {
  const { position, hint, status, marks, pick } = view;
  const { puzzle } = position;
  const sheet = yield* sheetSteps(puzzle);
  const { looks, floor, legend, tray } = sheet;
  const hintedPick = hint === undefined ? undefined : pickOf(hint);
  const hinted = puzzle.hand && hintedPick !== undefined ? handOf(position)[hintedPick] : undefined;

  const raster = new Raster(sheet, false);
  yield* raster.clearSteps();
  yield* fieldSteps(raster, floor, {
    cells: moment.cells,
    threshold: puzzle.threshold,
    looks,
    traces: moment.traces,
    hint: hint === undefined ? undefined : cellOf(hint),
    hintedStack: hinted === undefined ? undefined : hinted + 1,
    marked: marks?.cells,
    counts: view.counts,
    say,
  });
  if (status === "won") yield drawConfetti(raster, floor, looks);
  yield drawGoal(raster, puzzle, say);
  if (status) yield drawStatus(raster, status, say);
  if (moment.caption) yield drawCaption(raster, moment.caption, looks);
  yield* legendSteps(raster, legend, sheet.height - tray.height - legend.height);
  yield* traySteps(raster, tray, position, looks, { pick, hintedPick, marked: marks?.stacks, say });
  return raster;
}

function afterLastMove({ position }: BoardView, say: Say): Moment {
  const { puzzle, cells } = position;
  const chain = lastChain(position);
  if (!chain) return { cells };
  return {
    cells,
    traces: chainTraces(chain, puzzle.board.neighbours, cells),
    caption: isLayered(puzzle) ? chainCaption(chain, say) : solidMoveCaption(chain, say),
  };
}
