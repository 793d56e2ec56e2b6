import { z } from "zod";
import { raceOfGame, rivalsIn } from "../../features/challenge/race.js";
import { dateOf, mondayOf } from "../../features/daily/calendar.js";
import { dailyNumber } from "../../features/daily/installation.js";
import { boards } from "../../features/leaderboard/boards.js";
import type { Page } from "../../features/leaderboard/leaderboards.js";
import type { Named } from "../../features/leaderboard/names.js";
import { modeOf } from "../../features/modes.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { ID, type RequestContext, type RouteHandlers, taking } from "./route.js";

const PAGE = z.int32().min(0).default(0);

function serverOf({ player }: RequestContext): string {
  if (!player.guildId) throw new Refusal(phrase("refusal-page-no-server"));
  return player.guildId;
}

/** The page's rows, and the player's own if it is on another. Nobody's id is among their fields. */
function named<Row extends { userId: string }, Shown>(
  request: RequestContext,
  page: Page<Named<Row>>,
  fields: (row: Row) => Shown,
) {
  const { player, say } = request;
  const { rows, own } = page;
  const isOwn = ({ userId }: Row): boolean => userId === player.userId;
  const all = own && !rows.some(isOwn) ? [...rows, own].sort((a, b) => a.rank - b.rank) : rows;
  return {
    page: page.page,
    pages: page.pages,
    rows: all.map((row) => ({
      rank: row.rank,
      name: row.name ?? say(isOwn(row) ? "server-page-you" : "server-page-somebody"),
      isOwn: isOwn(row),
      ...fields(row),
    })),
  };
}

export const STANDINGS: RouteHandlers<"leaderboard" | "totals" | "rivals"> = {
  rivals: taking(
    z.object({ gameId: ID }),
    async ({ services: { context, games }, player, say }, { gameId }) => {
      const race = await raceOfGame(context, await games.owned(player, gameId));
      return (race ? rivalsIn(race, player.userId) : []).map(({ name, placed, state }) => ({
        name: name ?? say("server-page-somebody"),
        placed,
        state,
      }));
    },
  ),

  leaderboard: taking(z.object({ gameId: ID.optional(), page: PAGE }), async (request, { gameId, page }) => {
    const { days, games, installation, leaderboards, members } = request.services;
    const guildId = serverOf(request);
    const game = gameId === undefined ? undefined : await games.owned(request.player, gameId);
    const day = game?.row.day ?? (await days.today(guildId)).day;
    const board = (game && modeOf(game.row).ranking?.board(game.row)) ?? boards.day(day);
    const results = await members.confirmedPage(guildId, () =>
      leaderboards.results({ guildId, board, page, userId: request.player.userId }),
    );
    const { winners, playing, gaveUp } = results;
    return {
      ...named(request, results, ({ score, hints, seconds }) => ({ score, hints, seconds })),
      number: dailyNumber(installation, day),
      title: board === boards.day(day) ? undefined : game?.stored.puzzle.title,
      winners,
      playing,
      gaveUp,
    };
  }),

  totals: taking(
    z.object({ period: z.enum(["week", "month", "all"]), page: PAGE }),
    async (request, { period, page }) => {
      const { days, leaderboards, members } = request.services;
      const guildId = serverOf(request);
      const { day } = await days.today(guildId);
      const board = period === "all" ? boards.allTime : boards[period](day);
      const totals = await members.confirmedPage(guildId, () =>
        leaderboards.totals({ guildId, board, page, userId: request.player.userId }),
      );
      return {
        ...named(request, totals, ({ points, wins }) => ({ points, wins })),
        date: dateOf(period === "week" ? mondayOf(day) : day),
      };
    },
  ),
};
