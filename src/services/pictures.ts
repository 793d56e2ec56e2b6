import { LRUCache } from "lru-cache";
import { currentHint, type Progress } from "../game/log.js";
import { positionAfter, positionKey } from "../game/position.js";
import type { StackStyle } from "../puzzles/fair.js";
import { describePosition, describeTeaser } from "../render/altText.js";
import { type BoardView, renderBoard } from "../render/board.js";
import { renderChain } from "../render/chain.js";
import { renderScoreChart } from "../render/chart.js";
import { renderReplay } from "../render/replay.js";
import { renderRules } from "../render/rules.js";
import { renderTeaser } from "../render/teaser.js";
import { Busy } from "./refusal.js";
import type { StoredPuzzle } from "./shelf.js";
import { Turns } from "./workers/turns.js";

export interface Picture {
  readonly bytes: Buffer;
  readonly alt: string;
}

const MOST_ANIMATIONS_WAITING = 7;

export function boardView(progress: Progress): BoardView {
  const { position, outlook } = progress.current;
  const hint = progress.state === "open" ? currentHint(progress) : undefined;
  return {
    position,
    status: progress.state === "won" ? "won" : outlook.status,
    ...(hint === undefined ? {} : { hint }),
    ...(progress.state !== "won" && outlook.status === "lost" && outlook.marks && { marks: outlook.marks }),
  };
}

/** A picture shows the last move, so the position before it belongs to the key. */
function keyOf({ id }: StoredPuzzle, { position, status, hint, pick = 0, marks }: BoardView): string {
  const before = positionAfter(position.puzzle, position.played.slice(0, -1));
  return [id, positionKey(before), position.played.at(-1), status, hint, pick, JSON.stringify(marks)].join(
    " ",
  );
}

/** Draws what the bot shows. Players of one puzzle meet the same positions, so pictures are shared. */
export class Pictures {
  private readonly cache: LRUCache<string, Picture> | undefined;
  private readonly rulePictures: Partial<Record<StackStyle, Promise<Picture[]>>> = {};
  private readonly animations = new Turns(1);

  constructor(cacheBytes: number) {
    this.cache =
      cacheBytes > 0
        ? new LRUCache({
            maxSize: cacheBytes,
            sizeCalculation: ({ bytes, alt }) => bytes.length + 2 * alt.length,
          })
        : undefined;
  }

  board(stored: StoredPuzzle, view: BoardView): Promise<Picture> {
    return this.cached(keyOf(stored, view), () => this.unshared(view));
  }

  /** The last move, step by step. */
  chain(stored: StoredPuzzle, view: BoardView): Promise<Picture> {
    return this.cached(`chain ${keyOf(stored, view)}`, async () => ({
      bytes: await this.inTurn(() => renderChain(view)),
      alt: describePosition(view),
    }));
  }

  async unshared(view: BoardView): Promise<Picture> {
    return { bytes: await renderBoard(view), alt: describePosition(view) };
  }

  teaser({ id, puzzle }: StoredPuzzle, caption: string): Promise<Picture> {
    return this.cached(`${id} teaser ${caption}`, async () => ({
      bytes: await renderTeaser(puzzle, caption),
      alt: describeTeaser(puzzle, caption),
    }));
  }

  async chart(bars: readonly { label: string; count: number }[]): Promise<Picture> {
    const counts = bars.map(({ label, count }) => `score ${label}: ${count}`).join(", ");
    return { bytes: await renderScoreChart(bars), alt: `Wins by score. ${counts}.` };
  }

  rules(stacks: StackStyle = "solid"): Promise<Picture[]> {
    this.rulePictures[stacks] ??= renderRules(stacks).then((pictures) =>
      pictures.map(({ png, alt }) => ({ bytes: png, alt })),
    );
    return this.rulePictures[stacks];
  }

  async replay(frames: readonly BoardView[]): Promise<Picture> {
    const bytes = await this.inTurn(() => renderReplay(frames));
    return { bytes, alt: "An animated replay of the game, move by move." };
  }

  /** Animations are drawn on the main thread, so they take turns: moves get every other slice of it. */
  private inTurn(draw: () => Promise<Buffer>): Promise<Buffer> {
    if (this.animations.waiting >= MOST_ANIMATIONS_WAITING) throw new Busy();
    return this.animations.take(draw);
  }

  private async cached(key: string, draw: () => Promise<Picture>): Promise<Picture> {
    const picture = this.cache?.get(key) ?? (await draw());
    this.cache?.set(key, picture);
    return picture;
  }
}
