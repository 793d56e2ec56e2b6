import { type LogEntry, type Progress, replay } from "../../rules/log.js";
import { type Puzzle, withFirstStacks } from "../../rules/puzzle.js";
import { shareGrid } from "../../rules/score.js";
import type { Finish } from "../../text/finish.js";
import { sayIn } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import { GRACE_MS, MINUTE_MS } from "../daily/calendar.js";
import { modeOf } from "../modes.js";
import type { Player } from "../player.js";
import type { Game } from "./game.js";
import type { Deadline, FinishServices } from "./mode.js";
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
  /** Its deadline has passed while it is still open. */
  readonly isLate: boolean;
  readonly hasRivals: boolean;
  readonly title: string;
  /** What the points count for. */
  readonly stake: string | undefined;
  readonly intro: string | undefined;
  readonly giveUpAdvice: string;
  readonly nextGames: readonly [NextGame, ...NextGame[]];
  readonly offersSharing: boolean;
  /** The id of the challenge whose rematch a finished game offers. */
  readonly rematchOf: string | undefined;
  /** The result of a finished game. It names no cell and no stack. */
  shareLine(escapeTitle?: (title: string) => string): string;
}

/** Within this time of its deadline, a board says how long is left. */
const WARNING_MS = GRACE_MS;

/** A deadline that is near or has passed. */
interface Closing extends Deadline {
  readonly leftMs: number;
}

export async function closingOf(
  services: FinishServices,
  game: Game,
  player: Player,
): Promise<Closing | undefined> {
  if (game.progress.state !== "open") return undefined;
  const deadline = await modeOf(game.row).deadline?.(services, game, player);
  const leftMs = deadline ? deadline.at - services.context.now() : Number.POSITIVE_INFINITY;
  return deadline && leftMs <= WARNING_MS ? { ...deadline, leftMs } : undefined;
}

function closingWords(say: Say, { leftMs, missed }: Closing): string {
  const minutes = Math.max(1, Math.floor(leftMs / MINUTE_MS));
  return leftMs < 0 ? say.value(missed) : say("server-closing", { minutes });
}

/** For a board on which the player can move, since it also says whether the game still counts. */
export async function playableViewOf(
  services: FinishServices,
  game: Game,
  player: Player,
): Promise<GameView> {
  return viewOf(game, player, await closingOf(services, game, player));
}

export function viewOf(game: Game, viewer: Pick<Player, "language">, closing?: Closing): GameView {
  const isLate = closing !== undefined && closing.leftMs < 0;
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
    isLate,
    hasRivals: mode.hasRivals ?? false,
    offersSharing: mode.offersSharing && progress.state !== "open",
    title,
    stake: isLate ? say("server-late-stake") : mode.stake(say, game),
    intro: closing ? closingWords(say, closing) : mode.intro?.(say, game),
    rematchOf: mode.rematchOf?.(row),

    // Most boards need neither of these, so they are worded on demand.
    get giveUpAdvice() {
      const cost = row.ranked && !isLate ? say("game-give-up-counts") : mode.costOfGivingUp?.(say, game);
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
