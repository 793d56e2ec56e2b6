import type { Say } from "../text/say.js";
import { drawBoard } from "./board.js";
import { framesAreCheap, stepFrames } from "./chain.js";
import { encodeGif, type GifFrame, MOST_GIF_BYTES } from "./gif.js";
import type { BoardView } from "./view.js";

const MOST_FRAMES = 240;
const DELAY_MS = { move: 900, mistake: 1600, last: 3500 };

/** An animated GIF of views of one puzzle. A game too long for the size limit loses frames evenly. */
export async function renderReplay(
  views: readonly BoardView[],
  say: Say,
  mostBytes = MOST_GIF_BYTES,
): Promise<Buffer> {
  if (views.length === 0) throw new RangeError("a replay needs at least one frame");
  const showsSteps = await framesAreCheap(views[0]!);
  const moves = views.map((view, index): GifFrame[] => {
    const movesMade = view.position.played.length - (views[index - 1]?.position.played.length ?? Number.NaN);
    const moveDelay = view.status === "lost" ? DELAY_MS.mistake : DELAY_MS.move;
    const undone = { cells: view.position.cells, caption: { text: say("game-undo") } };
    const end: GifFrame = {
      draw: () => drawBoard(view, say, movesMade < 0 ? undone : undefined),
      delayMs: index === views.length - 1 ? DELAY_MS.last : moveDelay,
    };
    return showsSteps && movesMade === 1 ? [...stepFrames(view, say), end] : [end];
  });

  // Try with the steps of chains first, and drop them if the GIF is too large.
  const withSteps = moves.flat();
  if (withSteps.length > moves.length && withSteps.length <= MOST_FRAMES) {
    const { gif } = await encodeGif(withSteps, { mostBytes, loops: true });
    if (gif) return gif;
  }
  const frames = moves.map((move) => move.at(-1)!);
  let count = Math.min(frames.length, MOST_FRAMES);
  for (;;) {
    const { gif, written } = await encodeGif(evenly(frames, count), { mostBytes, loops: true });
    if (gif) return gif;
    if (count === 1) throw new RangeError(`not even one frame fits in ${mostBytes} bytes`);
    // Frames that are further apart differ more, so fewer will fit than just did.
    count = Math.max(1, Math.floor(written * 0.75));
  }
}

/** Always keeps the last item, and the first if there is room for two. */
function evenly<T>(items: readonly T[], count: number): T[] {
  const step = (items.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => items.at(-1 - Math.round((count - 1 - index) * step))!);
}
