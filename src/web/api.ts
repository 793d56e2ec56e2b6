import type { GameAction, NextGame, OpenRequest } from "../features/play/requests.js";
import type { PuzzleFile } from "../puzzle-file/puzzleFile.js";
import type { BoardLayout } from "../render/layout/geometry.js";
import type { Cell } from "../rules/board.js";
import type { Marks, WhyStep } from "../rules/explanation.js";
import type { GameState, LogEntry } from "../rules/log.js";
import type { Move } from "../rules/move.js";
import type { Finish } from "../text/finish.js";

// What the page and the server say to each other. Types only, so both can import it.

export type Level = "easy" | "medium" | "hard";
export type Stacks = "solid" | "layered";

export interface Session {
  readonly token: string;
  /** From now: the page's clock may be wrong. */
  readonly msLeft: number;
  /** A keyed hash of the player's id, under which the browser keeps what is theirs. */
  readonly playerKey: string;
  readonly guildId?: string | undefined;
  readonly mayEdit: boolean;
  readonly gameId?: string | undefined;
  /** The player's locale, if the link or the sign-in method names one. */
  readonly language?: string | undefined;
  /** What the sign-in method hands to the page, such as the Activity's access token. */
  readonly extra?: Readonly<Record<string, string>> | undefined;
}

/** The answer to `GET words?in=<locales>`. */
export interface Words {
  readonly language: string;
  /** In Fluent's syntax. */
  readonly source: string;
}

/** The page replays the log itself. A game's revision is the length of its log. */
export interface SentGame {
  readonly id: string;
  readonly title: string;
  readonly file: PuzzleFile;
  readonly layout: BoardLayout;
  readonly log: readonly LogEntry[];
  readonly ranked: boolean;
  /** The page then asks for `rivals`. */
  readonly hasRivals: boolean;
  /** What the points count for. */
  readonly stake?: string | undefined;
  readonly giveUpAdvice: string;
  readonly finish?: Finish | undefined;
  /** So far, or in all. */
  readonly seconds: number;
  readonly intro?: string | undefined;
  /** Once the game is over, and unless it is a lesson. */
  readonly resultLine?: string | undefined;
  readonly nextGame: NextGame;
}

/** It holds no stack: the clock starts when they are seen. */
export interface Home {
  readonly isNewcomer: boolean;
  readonly onServer: boolean;
  readonly today: {
    readonly number: number;
    /** Once its stacks have been seen. */
    readonly gameId?: string | undefined;
    readonly state: GameState | "new";
    readonly score: number;
    readonly about: string;
    readonly layout: BoardLayout;
    readonly secondsLeft: number;
  };
  readonly streak: number;
  /** The latest game, if it is open. */
  readonly unfinished?:
    | { readonly gameId: string; readonly title: string; readonly isToday: boolean }
    | undefined;
  /** The challenges that the player has joined and not finished, apart from that game. */
  readonly challenges: readonly { readonly gameId: string; readonly title: string }[];
  readonly courses: readonly Course[];
  readonly classics: Course["lessons"];
}

export interface Course {
  readonly name: string;
  readonly lessons: readonly { readonly key: string; readonly title: string }[];
}

/** Another player of a challenge. It tells how many stacks they have placed, and never where. */
export interface SentRival {
  readonly name: string;
  readonly placed: number;
  readonly state: GameState;
}

export interface Paged<Row> {
  readonly rows: readonly Row[];
  /** From 0. */
  readonly page: number;
  readonly pages: number;
}

/** What the player has made of a puzzle so far. */
export interface Tried {
  /** Of a win that counted for the leaderboard. */
  readonly points?: number | undefined;
  readonly isWon: boolean;
  readonly isOpen: boolean;
}

export interface OwnPuzzle extends Tried {
  readonly id: string;
  readonly title: string;
  readonly difficulty?: Level | undefined;
  /** The date on which it is, or will be, the server's daily. */
  readonly dailyOn?: string | undefined;
}

export interface RankedName {
  readonly rank: number;
  readonly name: string;
  readonly isOwn: boolean;
}

export interface Standing extends RankedName {
  readonly score: number;
  readonly hints: number;
  readonly seconds: number;
}

/** Its rows include the player's own, on whichever page that is. */
export interface Leaderboard extends Paged<Standing> {
  readonly number: number;
  /** In place of the number, for one of the server's own puzzles. */
  readonly title?: string | undefined;
  readonly winners: number;
  readonly playing: number;
  readonly gaveUp: number;
}

export type Period = "week" | "month" | "all";

export interface Totals extends Paged<RankedName & { readonly points: number; readonly wins: number }> {
  /** The week's Monday, or else today. */
  readonly date: string;
}

export interface SentStats {
  readonly played: number;
  readonly won: number;
  /** The streak, and the longest so far. */
  readonly current: number;
  readonly best: number;
  /** From the most points down. */
  readonly points: readonly { readonly points: number; readonly wins: number }[];
  /** What there is to say of the streak's freezes. */
  readonly freezes?: string | undefined;
  readonly ratings: readonly {
    readonly stacks: Stacks;
    readonly rating: number;
    readonly games: number;
    readonly curve: readonly number[];
  }[];
  /** The player's commonest kind of mistake. */
  readonly commonMistake?:
    | { readonly text: string; readonly lesson: OpenRequest; readonly puzzle: OpenRequest }
    | undefined;
}

export interface ReviewStep {
  /** The moves that led to the position in which `move` was played. */
  readonly played: readonly Move[];
  readonly move: Move;
  readonly kind: "good" | "hinted" | "mistake" | "unlucky" | "undecided";
  readonly safe: readonly Move[];
  readonly text: string;
  readonly marks?: Marks | undefined;
  /** What the server's other players chose in the same position, once enough of them have finished. */
  readonly others?:
    | {
        readonly text: string;
        readonly counts: readonly (readonly [cell: Cell, players: number])[];
        readonly losingCells: readonly Cell[];
      }
    | undefined;
}

export interface Review {
  /** How many moves came before the one at which the most players went wrong. */
  readonly hardestTurn?: number | undefined;
  readonly summary: readonly string[];
  readonly steps: readonly ReviewStep[];
}

export interface Appraisal {
  readonly verdict: "winnable" | "lost" | "undecided";
  /** Whether it can be won, how hard it is and how much is luck. */
  readonly sentences: readonly string[];
  readonly difficulty?: string | undefined;
  readonly luck?:
    | { readonly mistakesBySight: readonly number[]; readonly suggestedSight: number | null }
    | undefined;
}

interface Exchange<Request, Answer> {
  readonly request: Request;
  readonly answer: Answer;
}

type Nothing = Record<string, never>;
type OfGame = { readonly gameId: string };
type OfPage = { readonly page?: number };
type OfFile = { readonly file: PuzzleFile };

/** Each route is a POST of JSON to `api/<route>`, with a session's token as its bearer. */
export interface Api {
  home: Exchange<Nothing, Home>;
  open: Exchange<OpenRequest, SentGame>;
  /** Null if the game is still at this revision. Without one, the answer is always the game. */
  changes: Exchange<OfGame & { readonly revision?: number | undefined }, SentGame | null>;
  /**
   * If the game is at another revision, nothing is done. Either way the answer is the game as it now stands. Keep the
   * name `deed`: a page that is open during an upgrade sends it, and drops its waiting moves if they are refused.
   */
  act: Exchange<OfGame & { readonly revision: number; readonly deed: GameAction }, SentGame>;
  why: Exchange<OfGame & { readonly revision: number }, readonly WhyStep[]>;
  rivals: Exchange<OfGame, readonly SentRival[]>;
  review: Exchange<OfGame, Review>;
  /** Of this game's puzzle, or else of today's. */
  leaderboard: Exchange<Partial<OfGame> & OfPage, Leaderboard>;
  totals: Exchange<{ readonly period: Period } & OfPage, Totals>;
  /** Those before today, the latest first. */
  dailies: Exchange<OfPage, Paged<Tried & { readonly number: number; readonly date: string }>>;
  own: Exchange<Nothing, readonly OwnPuzzle[]>;
  stats: Exchange<Nothing, SentStats>;

  "editor/list": Exchange<Nothing, { readonly puzzles: readonly { id: string; title: string }[] }>;
  "editor/open": Exchange<{ readonly id: string }, OfFile>;
  /** A file from the admin's disk. */
  "editor/read": Exchange<{ readonly base64: string }, OfFile>;
  /** Where a graph's cells go: the code for that is too large for the page. */
  "editor/layout": Exchange<OfFile, BoardLayout>;
  "editor/check": Exchange<OfFile, Appraisal>;
  /** A title that is taken is answered with `would-replace`, unless `replace` is set. */
  "editor/save": Exchange<
    OfFile & { readonly replace?: boolean },
    Appraisal & { title: string; outcome: "saved" | "replaced" | "unchanged" | "would-replace" | "not-saved" }
  >;
}

export type Route = keyof Api;

/** The body of any answer whose status is not 200. */
export interface Problem {
  readonly error: string;
}

/** The server's sign-in methods, each with its settings. It is written into the page's HTML. */
export type SignInSettings = Partial<Record<"activity" | "playground", Readonly<Record<string, string>>>>;
