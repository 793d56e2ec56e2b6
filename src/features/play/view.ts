import { type LogEntry, type Progress, replay } from "../../rules/log.js";
import { type Puzzle, withFirstStacks } from "../../rules/puzzle.js";
import { shareGrid } from "../../rules/score.js";
import type { Finish } from "../../text/finish.js";
import { sayIn } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import { modeOf } from "../modes.js";
import type { Player } from "../player.js";
import type { Game } from "./game.js";
import type { FinishServices } from "./mode.js";
import type { NextGame } from "./requests.js";

/** All that chat, pictures and the page may show of a game. Its texts are plain, and may hold users' words. */
export interface GameView {
  readonly id: string;
  readonly revision: number;
  /** The viewer's language. */
  readonly say: Say;
  /** Players of one puzzle share pictures under this. */
  readonly puzzleId: string;
  /** It ends with the last stack that the viewer may see, and so do the positions in `progress`. */
  readonly puzzle: Puzzle;
  readonly log: readonly LogEntry[];
  readonly progress: Progress;
  readonly ranked: boolean;
  readonly hasRivals: boolean;
  readonly title: string;
  /** What the points count for. */
  readonly stake: string | undefined;
  readonly intro: string | undefined;
  readonly giveUpAdvice: string;
  readonly nextGames: readonly [NextGame, ...NextGame[]];
  readonly offersSharing: boolean;
  /** The result of a finished game. It names no cell and no stack. */
  shareLine(escapeTitle?: (title: string) => string): string;
}

export function viewOf(game: Game, viewer: Pick<Player, "language">): GameView {
  const { row, stored, log } = game;
  const mode = modeOf(row);
  const say = sayIn(viewer.language);
  const puzzle = withFirstStacks(stored.puzzle, mode.visibleStacks(game));
  const progress =
    puzzle === stored.puzzle ? game.progress : { ...replay(puzzle, log), state: game.progress.state };
  const title = mode
    .title(say, game)
    .flatMap((part) => (part ? say.value(part) : []))
    .join(" · ");
  return {
    id: row.id,
    revision: row.revision,
    say,
    puzzleId: stored.id,
    puzzle,
    log,
    progress,
    ranked: row.ranked,
    hasRivals: mode.hasRivals ?? false,
    offersSharing: mode.offersSharing && progress.state !== "open",
    title,
    stake: mode.stake(say, game),
    intro: mode.intro?.(say, game),

    // Most boards need neither of these, so they are worded on demand.
    get giveUpAdvice() {
      const cost = row.ranked ? say("game-give-up-counts") : mode.costOfGivingUp?.(say, game);
      return cost ? `${cost} ${say("game-give-up-advice")}` : say("game-give-up-advice");
    },
    get nextGames() {
      return mode.nextGames(say, game);
    },

    shareLine(escapeTitle = (text) => text) {
      const escaped = escapeTitle(title);
      const values = { title: mode.sharedTitle?.(say, escaped, game) ?? escaped, grid: shareGrid(progress) };
      return progress.state === "won"
        ? say("server-share-won", { ...values, score: row.score })
        : say("server-share-gave-up", values);
    },
  };
}

/** Undefined while the game is open. It never rejects: the result is stored, and must be shown even without this. */
export async function finishOf(
  services: FinishServices,
  game: Game,
  player: Player,
): Promise<Finish | undefined> {
  if (game.progress.state === "open") return undefined;
  try {
    return (await modeOf(game.row).finish?.(services, game, player)) ?? {};
  } catch (err) {
    services.context.log.warn({ err }, "could not read a finished game's rank and streak");
    return {};
  }
}
