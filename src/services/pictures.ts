import { LRUCache } from "lru-cache";
import { currentHint, type Progress } from "../game/log.js";
import { lastEffect, positionKey } from "../game/position.js";
import { describePosition } from "../render/altText.js";
import { type BoardView, renderBoard } from "../render/board.js";
import { renderScoreChart } from "../render/chart.js";
import { renderReplay } from "../render/replay.js";
import { renderRules } from "../render/rules.js";
import { renderTeaser } from "../render/teaser.js";
import { Busy } from "./refusal.js";
import type { StoredPuzzle } from "./shelf.js";

export interface Picture {
  readonly bytes: Buffer;
  readonly alt: string;
}

const MOST_REPLAYS_WAITING = 8;

export function boardView(progress: Progress): BoardView {
  const { position, outlook } = progress.current;
  const hint = progress.state === "open" ? currentHint(progress) : undefined;
  return {
    position,
    status: progress.state === "won" ? "won" : outlook.status,
    ...(hint === undefined ? {} : { hint }),
  };
}

/** Draws what the bot shows. Players of one puzzle meet the same positions, so pictures are shared. */
export class Pictures {
  private readonly cache: LRUCache<string, Picture> | undefined;
  private rulePictures: Promise<Picture[]> | undefined;
  private replayTurn: Promise<unknown> = Promise.resolve();
  private replaysWaiting = 0;

  constructor(cacheBytes: number) {
    this.cache =
      cacheBytes > 0
        ? new LRUCache({
            maxSize: cacheBytes,
            sizeCalculation: ({ bytes, alt }) => bytes.length + 2 * alt.length,
          })
        : undefined;
  }

  board({ id }: StoredPuzzle, view: BoardView): Promise<Picture> {
    const { position, status, hint } = view;
    const key = `${id} ${positionKey(position)} ${status} ${hint} ${JSON.stringify(lastEffect(position))}`;
    return this.cached(key, () => this.unshared(view));
  }

  async unshared(view: BoardView): Promise<Picture> {
    return { bytes: await renderBoard(view), alt: describePosition(view) };
  }

  teaser({ id, puzzle }: StoredPuzzle, caption: string): Promise<Picture> {
    return this.cached(`${id} teaser ${caption}`, async () => ({
      bytes: await renderTeaser(puzzle, caption),
      alt: `${caption}: a bare board of ${puzzle.board.neighbours.length} cells.`,
    }));
  }

  async chart(bars: readonly { label: string; count: number }[]): Promise<Picture> {
    const counts = bars.map(({ label, count }) => `score ${label}: ${count}`).join(", ");
    return { bytes: await renderScoreChart(bars), alt: `Wins by score. ${counts}.` };
  }

  rules(): Promise<Picture[]> {
    this.rulePictures ??= renderRules().then((pictures) =>
      pictures.map(({ png, alt }) => ({ bytes: png, alt })),
    );
    return this.rulePictures;
  }

  /** Replays are drawn on the main thread, so they take turns: moves get every other slice of it. */
  async replay(frames: readonly BoardView[]): Promise<Picture> {
    if (this.replaysWaiting >= MOST_REPLAYS_WAITING) throw new Busy();
    this.replaysWaiting++;
    const drawing = this.replayTurn.then(() => renderReplay(frames));
    this.replayTurn = drawing.catch(() => {}).finally(() => this.replaysWaiting--);
    return { bytes: await drawing, alt: "An animated replay of the game, move by move." };
  }

  private async cached(key: string, draw: () => Promise<Picture>): Promise<Picture> {
    const picture = this.cache?.get(key) ?? (await draw());
    this.cache?.set(key, picture);
    return picture;
  }
}
