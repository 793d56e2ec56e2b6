import type { Entry, GameRow, Transaction } from "../../db/database.js";
import type { Progress } from "../../rules/log.js";
import { isLayered } from "../../rules/puzzle.js";
import { scoreOf } from "../../rules/score.js";
import type { Context } from "../../runtime/context.js";
import type { Finish } from "../../text/finish.js";
import type { Phrase, Say, Value } from "../../text/say.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import type { Player } from "../player.js";
import type { Game } from "./game.js";
import type { NextGame, OpenRequest } from "./requests.js";

/** These are stored in each game's row, so none may be renamed. */
export type ModeName =
  "daily" | "ownDaily" | "practice" | "rated" | "lesson" | "classic" | "upload" | "challenge";

export interface FinishServices {
  readonly context: Context;
  readonly days: ServerDays;
  readonly leaderboards: Leaderboards;
}

/** How a mode's ranked games appear on a server's leaderboards. */
export interface Ranking {
  /** The name of the leaderboard that lists this game. */
  board(row: GameRow): string;
  /** A game that is finished after this is late, and is not ranked on that server. Absent if the board never closes. */
  closesAt?(tx: Transaction, guildId: string, row: GameRow): Promise<number>;
  /** Updates the server's totals when a game joins its board or ends, or when an admin strikes or restores it. */
  count?(tx: Transaction, entry: Entry, row: GameRow, change: ResultChange): Promise<void>;
}

export type ResultChange = "played" | "struck" | "restored";

export interface Deadline {
  readonly at: number;
  /** What the board says once it has passed. */
  readonly missed: Phrase;
}

/** All that differs from one kind of game to another. `MODES` lists them. */
export interface Mode {
  mayPlay(row: GameRow, player: Player): boolean;
  /** How many of the puzzle's stacks may be shown, counted from the first. */
  visibleStacks(game: Game): number;
  undoableMoves(progress: Progress): number;
  score(progress: Progress): number;
  /** A time after which nobody can begin this game's attempt any more. Absent if attempts never close. */
  closedBy?(row: GameRow): number;

  /** Undefined if an open game can be finished at any time. */
  deadline?(services: FinishServices, game: Game, player: Player): Promise<Deadline | undefined>;

  readonly ranking?: Ranking;
  /** Runs with each stored action, and inside the transaction of the one that ends the game. */
  onAction?(tx: Transaction, row: GameRow): Promise<void>;
  /** Runs for a game with an attempt, in the transaction that deletes its player's data. */
  onDelete?(tx: Transaction, row: GameRow): Promise<void>;
  /** What a finished game has earned its player. */
  finish?(services: FinishServices, game: Game, player: Player): Promise<Finish>;

  /** The parts of the title. Those that are missing are left out. */
  title(say: Say, game: Game): readonly (Value | false | undefined)[];
  /** Stands beside the title, and says what the points count for. */
  stake(say: Say, game: Game): string | undefined;
  /** Stands above the board. */
  intro?(say: Say, game: Game): string | undefined;
  /** What giving up would cost, beyond a place on the leaderboard. */
  costOfGivingUp?(say: Say, game: Game): string | undefined;
  /** Whether a finished game offers to share its result. */
  readonly offersSharing: boolean;
  /** The title in the line that players share, if it differs. */
  sharedTitle?(say: Say, title: string, game: Game): string;
  /** The main one first. */
  nextGames(say: Say, game: Game): readonly [NextGame, ...NextGame[]];
  /** The challenge that a finished game can ask to have played again. */
  rematchOf?(row: GameRow): string;
  /** Others play the same puzzle at the same time, and the page shows how far they are. */
  readonly hasRivals?: true;
}

/** One player, who sees every stack and may undo every move. A mode spreads this, and overrides what differs. */
export const SOLO_PUZZLE = {
  mayPlay: (row, player) => row.userId === player.userId,
  visibleStacks: ({ stored }) => stored.puzzle.stacks.length,
  undoableMoves: ({ path }) => path.length - 1,
  score: scoreOf,
  title: (_, { stored }) => ["Hexasort", stored.puzzle.title],
  stake: (say, { row }) => say(row.ranked ? "game-counts" : "game-just-practice"),
  offersSharing: true,
  nextGames: (say, game) => practiceGames(say, game, say("server-onward-practise")),
} satisfies Mode;

export function layeredLabel(say: Say, { stored }: Game): string | false {
  return isLayered(stored.puzzle) && say("game-style-layered");
}

/** Practice with the same kind of stacks as this game's, and with the other kind. */
export function practiceGames(
  say: Say,
  { stored }: Game,
  label: string,
  level: Extract<OpenRequest, { kind: "practice" }>["level"] = "auto",
): readonly [NextGame, NextGame] {
  const [same, other] = isLayered(stored.puzzle)
    ? (["layered", "solid"] as const)
    : (["solid", "layered"] as const);
  return [
    { label, open: { kind: "practice", level, stacks: same } },
    { label: say(`server-onward-${other}`), open: { kind: "practice", level, stacks: other } },
  ];
}
