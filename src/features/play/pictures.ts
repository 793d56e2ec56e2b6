import { LRUCache } from "lru-cache";
import PQueue from "p-queue";
import type { StackStyle } from "../../generate/fair.js";
import { describePosition, describeTeaser } from "../../render/altText.js";
import { renderBoard } from "../../render/board.js";
import { renderChain } from "../../render/chain.js";
import { describeRatingCurves, type RatingCurve, renderRatingCurves } from "../../render/ratingChart.js";
import { renderReplay } from "../../render/replay.js";
import { renderRules } from "../../render/rules.js";
import { renderScoreChart } from "../../render/scoreChart.js";
import { renderStandings, type StandingsView } from "../../render/standings.js";
import { renderTeaser } from "../../render/teaser.js";
import type { BoardView } from "../../render/view.js";
import { currentHint, type Progress } from "../../rules/log.js";
import { positionBefore, positionKey } from "../../rules/position.js";
import { Busy } from "../../runtime/refusal.js";
import type { Say } from "../../text/say.js";
import type { StoredPuzzle } from "./puzzleStore.js";

export interface Picture {
  readonly bytes: Buffer;
  readonly alt: string;
}

const MOST_ANIMATIONS_WAITING = 7;
/** Only a crowd asks for the same picture twice, and it does so within seconds. */
const UNUSED_PICTURE_MS = 10_000;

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
function keyOf(puzzleId: string, { position, ...shown }: BoardView, say: Say): string {
  const before = positionBefore(position);
  return [puzzleId, say.language, positionKey(before), position.played.at(-1), JSON.stringify(shown)].join(
    " ",
  );
}

/** Draws what the bot shows. Players of one puzzle meet the same positions, so pictures are shared. */
export class Pictures {
  private readonly cache: LRUCache<string, Picture> | undefined;
  private readonly rulePictures = new LRUCache<string, Promise<Picture[]>>({ max: 4 });
  private readonly animations = new PQueue({ concurrency: 1 });

  constructor(cacheBytes: number) {
    this.cache =
      cacheBytes > 0
        ? new LRUCache({
            maxSize: cacheBytes,
            ttl: UNUSED_PICTURE_MS,
            ttlAutopurge: true,
            updateAgeOnGet: true,
            sizeCalculation: ({ bytes, alt }) => bytes.length + 2 * alt.length,
          })
        : undefined;
  }

  board(puzzleId: string, view: BoardView, say: Say): Promise<Picture> {
    return this.cached(keyOf(puzzleId, view, say), () => this.unshared(view, say));
  }

  /** The last move, step by step. */
  chain(puzzleId: string, view: BoardView, say: Say): Promise<Picture> {
    return this.cached(`chain ${keyOf(puzzleId, view, say)}`, async () => ({
      bytes: await this.inTurn(() => renderChain(view, say)),
      alt: describePosition(view, say),
    }));
  }

  async unshared(view: BoardView, say: Say): Promise<Picture> {
    return { bytes: await renderBoard(view, say), alt: describePosition(view, say) };
  }

  teaser({ id, puzzle }: StoredPuzzle, caption: string, say: Say): Promise<Picture> {
    return this.cached(`${id} teaser ${say.language} ${caption}`, async () => ({
      bytes: await renderTeaser(puzzle, caption, say),
      alt: describeTeaser(puzzle, caption, say),
    }));
  }

  async standings(view: StandingsView, say: Say): Promise<Picture> {
    const winners = view.byPoints.reduce((sum, count) => sum + count, 0);
    const alt = say("picture-today-alt", { caption: view.caption, winners, playing: view.playing });
    return { bytes: await renderStandings(view, say), alt };
  }

  async chart(bars: readonly { label: string; count: number }[], say: Say): Promise<Picture> {
    const counts = bars
      .map(({ label, count }) => say("picture-alt-bar", { points: label, count }))
      .join(", ");
    return { bytes: await renderScoreChart(bars, say), alt: `${say("game-wins-by-points")}. ${counts}.` };
  }

  async ratings(curves: readonly RatingCurve[], say: Say): Promise<Picture> {
    return { bytes: await renderRatingCurves(curves, say), alt: describeRatingCurves(curves, say) };
  }

  rules(stacks: StackStyle, say: Say): Promise<Picture[]> {
    const key = `${stacks} ${say.language}`;
    const pictures =
      this.rulePictures.get(key) ??
      renderRules(stacks, say).then((drawn) => drawn.map(({ png, alt }) => ({ bytes: png, alt })));
    this.rulePictures.set(key, pictures);
    pictures.catch(() => this.rulePictures.delete(key));
    return pictures;
  }

  async replay(frames: readonly BoardView[], say: Say): Promise<Picture> {
    const bytes = await this.inTurn(() => renderReplay(frames, say));
    return { bytes, alt: say("picture-alt-replay") };
  }

  /** Animations are drawn on the main thread, so only one is drawn at a time. Moves are served between its frames. */
  private inTurn(draw: () => Promise<Buffer>): Promise<Buffer> {
    if (this.animations.size >= MOST_ANIMATIONS_WAITING) throw new Busy();
    return this.animations.add(draw);
  }

  private async cached(key: string, draw: () => Promise<Picture>): Promise<Picture> {
    const picture = this.cache?.get(key) ?? (await draw());
    this.cache?.set(key, picture);
    return picture;
  }
}
