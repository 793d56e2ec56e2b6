import type { Database, Entry, GameRow } from "../../db/database.js";
import { POINTS_FOR_A_PERFECT_GAME, pointsFor } from "../../rules/score.js";
import type { Finish } from "../../text/finish.js";
import { sayIn } from "../../text/languages.js";
import { closingTime } from "../daily/calendar.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Player } from "../player.js";
import { boards, dayOfBoard, LATE, STRUCK } from "./boards.js";

export const PAGE_SIZE = 10;

export interface Result {
  readonly userId: string;
  readonly score: number;
  readonly hints: number;
  readonly seconds: number;
}

export interface Total {
  readonly userId: string;
  readonly points: number;
  readonly wins: number;
}

/** Players who tie share a rank. */
export type Ranked<Row> = Row & { readonly rank: number };

export interface Page<Row> {
  readonly rows: readonly Ranked<Row>[];
  /** From 0. */
  readonly page: number;
  readonly pages: number;
  /** The asker's row, on whichever page it is. */
  readonly own: Ranked<Row> | undefined;
}

export interface ResultsPage<Row = Result> extends Page<Row> {
  readonly winners: number;
  readonly playing: number;
  readonly gaveUp: number;
  readonly struck: number;
  /** Those who had not finished when the board closed. */
  readonly late: number;
  /** The state of the asker's game, or "struck" or "late", if it is on this board. */
  readonly ownState: string | undefined;
}

export interface LeaderboardQuery {
  readonly guildId: string;
  readonly board: string;
  readonly userId?: string;
  readonly page?: number;
}

interface RankedRows<Row> {
  readonly size: number;
  readonly own: Row | null | undefined;
  rows(window: { skip: number; take: number }): Promise<Row[]>;
  countBetter(row: Row): Promise<number>;
  tie(a: Row, b: Row): boolean;
}

async function pageOf<Row>(ranking: RankedRows<Row>, wanted = 0): Promise<Page<Row>> {
  const pages = Math.max(1, Math.ceil(ranking.size / PAGE_SIZE));
  const page = Math.max(0, Math.min(wanted, pages - 1));
  const skip = page * PAGE_SIZE;
  const ranked = async (row: Row): Promise<Ranked<Row>> => ({
    ...row,
    rank: (await ranking.countBetter(row)) + 1,
  });

  const rows: Ranked<Row>[] = [];
  for (const row of await ranking.rows({ skip, take: PAGE_SIZE })) {
    const above = rows.at(-1);
    if (!above && skip > 0) rows.push(await ranked(row));
    else rows.push({ ...row, rank: above && ranking.tie(above, row) ? above.rank : skip + rows.length + 1 });
  }
  return { rows, page, pages, own: ranking.own ? await ranked(ranking.own) : undefined };
}

/** They list only those who are still on the server. Every query reads one board through an index, so its cost does not grow with the games stored. */
export class Leaderboards {
  constructor(
    private readonly db: Database,
    private readonly days: ServerDays,
    private readonly now: () => number,
  ) {}

  /** The winners of one puzzle: lowest score, then fewest hints, then least time. */
  async results({ guildId, board, userId, page }: LeaderboardQuery): Promise<ResultsPage> {
    const { entry } = this.db;
    const states = await entry.groupBy({
      by: ["state"],
      where: { guildId, board, hasLeft: false },
      _count: true,
    });
    const count = (state: string): number => states.find((group) => group.state === state)?._count ?? 0;
    const own = userId
      ? await entry.findUnique({
          where: { guildId_board_userId: { guildId, board, userId }, hasLeft: false },
        })
      : null;
    const where = { guildId, board, hasLeft: false, state: "won" };
    const ranking: RankedRows<Entry> = {
      size: count("won"),
      own: own?.state === "won" ? own : null,
      rows: (window) =>
        entry.findMany({
          where,
          orderBy: [{ score: "asc" }, { hints: "asc" }, { seconds: "asc" }, { userId: "asc" }],
          ...window,
        }),
      countBetter: ({ score, hints, seconds }) =>
        entry.count({
          where: {
            ...where,
            score: { lte: score },
            OR: [{ score: { lt: score } }, { hints: { lt: hints } }, { hints, seconds: { lt: seconds } }],
          },
        }),
      tie: (a, b) => a.score === b.score && a.hints === b.hints && a.seconds === b.seconds,
    };
    const tooLate = count("open") > 0 && (await this.isClosed(guildId, board)) ? count("open") : 0;
    return {
      ...(await pageOf(ranking, page)),
      winners: ranking.size,
      playing: count("open") - tooLate,
      gaveUp: count("gave-up"),
      struck: count(STRUCK),
      late: count(LATE) + tooLate,
      ownState: own?.state === "open" && tooLate > 0 ? LATE : own?.state,
    };
  }

  /** The name of the server's board that lists this game, if one does. */
  async boardOf(gameId: string, guildId: string): Promise<string | undefined> {
    return (await this.db.entry.findUnique({ where: { gameId_guildId: { gameId, guildId } } }))?.board;
  }

  /** The boards on which a server's own puzzle has results: those of its days as a daily, latest first, and its own. */
  async boardsOfPuzzle(guildId: string, puzzleId: string): Promise<[string, ...string[]]> {
    const { day } = await this.days.today(guildId);
    const where = { guildId, puzzleId, day: { lte: day } };
    const dates = await this.db.schedule.findMany({ where, orderBy: { day: "desc" } });
    const own = boards.puzzle(puzzleId);
    const [latest, ...earlier] = dates.map((date) => boards.day(date.day));
    if (!latest) return [own];
    return [
      latest,
      ...earlier,
      ...((await this.db.entry.findFirst({ where: { guildId, board: own } })) ? [own] : []),
    ];
  }

  /** A finished game's rank on this server, or why it has none although it was ranked. */
  async placeOf(
    { id: gameId, userId }: GameRow,
    { guildId, language }: Player,
  ): Promise<Pick<Finish, "rank" | "whyUnranked">> {
    const entry = guildId
      ? await this.db.entry.findUnique({ where: { gameId_guildId: { gameId, guildId } } })
      : null;
    if (entry?.state === LATE || entry?.state === STRUCK)
      return { whyUnranked: sayIn(language)(`server-unranked-${entry.state}`) };
    if (entry?.state !== "won") return {};
    const { own, winners } = await this.results({ guildId: entry.guildId, userId, board: entry.board });
    return { rank: own && { place: own.rank, winners } };
  }

  /** Some of those who have begun a puzzle and not finished it. */
  playing({ guildId, board }: LeaderboardQuery, take: number): Promise<{ userId: string }[]> {
    const where = { guildId, board, hasLeft: false, state: "open" };
    return this.db.entry.findMany({ where, select: { userId: true }, orderBy: { userId: "asc" }, take });
  }

  /** How many of a puzzle's winners have each number of points, from 1 on. */
  async winnersByPoints({ guildId, board }: LeaderboardQuery): Promise<number[]> {
    const where = { guildId, board, hasLeft: false, state: "won" };
    const groups = await this.db.entry.groupBy({ by: ["score"], where, _count: true });
    return Array.from({ length: POINTS_FOR_A_PERFECT_GAME }, (_, index) =>
      groups.reduce((sum, { score, _count }) => sum + (pointsFor(score) === index + 1 ? _count : 0), 0),
    );
  }

  /** A week, a month or all time: most points, then most wins. */
  async totals({ guildId, board, userId, page }: LeaderboardQuery): Promise<Page<Total>> {
    const { standing } = this.db;
    const where = { guildId, board, hasLeft: false };
    return pageOf<Total>(
      {
        size: await standing.count({ where }),
        own: userId
          ? await standing.findUnique({
              where: { guildId_board_userId: { guildId, board, userId }, hasLeft: false },
            })
          : null,
        rows: (window) =>
          standing.findMany({
            where,
            orderBy: [{ points: "desc" }, { wins: "desc" }, { userId: "asc" }],
            ...window,
          }),
        countBetter: ({ points, wins }) =>
          standing.count({
            where: {
              ...where,
              points: { gte: points },
              OR: [{ points: { gt: points } }, { wins: { gt: wins } }],
            },
          }),
        tie: (a, b) => a.points === b.points && a.wins === b.wins,
      },
      page,
    );
  }

  private async isClosed(guildId: string, board: string): Promise<boolean> {
    const day = dayOfBoard(board);
    return day !== undefined && this.now() > closingTime((await this.days.today(guildId)).clock, day);
  }
}
