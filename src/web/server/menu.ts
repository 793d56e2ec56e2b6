import { z } from "zod";
import type { GameRow } from "../../db/database.js";
import { DAY_MS, dateOf } from "../../features/daily/calendar.js";
import { dailyNumber } from "../../features/daily/installation.js";
import { statsFor } from "../../features/leaderboard/stats.js";
import { streaksOf } from "../../features/leaderboard/streaks.js";
import { COURSES, type LessonKind } from "../../features/lessons/lessons.js";
import { visibleTo } from "../../features/play/games.js";
import { viewOf } from "../../features/play/view.js";
import type { Difficulty } from "../../generate/difficulty.js";
import type { GameState } from "../../rules/log.js";
import { isLayered } from "../../rules/puzzle.js";
import { pointsFor } from "../../rules/score.js";
import { commonMistakeWords } from "../../text/commonMistakes.js";
import { difficultyPhrase } from "../../text/game.js";
import type { Say } from "../../text/say.js";
import type { Course, Tried } from "../api.js";
import { type RequestContext, type RouteHandlers, taking } from "./route.js";
import { layoutFor } from "./sentGame.js";

const DAILIES_AT_ONCE = 24;
const MOST_CHALLENGES = 3;

function coursesOf(say: Say, kind: LessonKind): Course[] {
  return COURSES.filter((course) => course.kind === kind).map(({ name, lessons }) => ({
    name: say.value(name),
    lessons: lessons.map(({ key, words }) => ({ key, title: say.value(words.title) })),
  }));
}

type Attempt = Pick<GameRow, "day" | "puzzleId" | "ranked" | "state" | "score">;

function attempts(
  { services, player }: RequestContext,
  where: { day: { in: number[] } } | { puzzleId: { in: string[] } },
) {
  return services.context.db.game.findMany({
    where: { ...visibleTo(player), ...where },
    select: { day: true, puzzleId: true, ranked: true, state: true, score: true },
  });
}

/** Of a player's games of one puzzle. Only the one that counted has points. */
function tried(games: readonly Attempt[]): Tried {
  const win = games.find(({ ranked, state }) => ranked && state === "won");
  return {
    points: win && pointsFor(win.score),
    isWon: games.some(({ state }) => state === "won"),
    isOpen: games.some(({ state }) => state === "open"),
  };
}

/** None of these shows a stack, or starts a clock. */
export const MENU: RouteHandlers<"home" | "dailies" | "own" | "stats"> = {
  async home({ services, player, say }) {
    const { context, days, games, gameOpener } = services;
    const { stored, begun, number, endsAt } = await gameOpener.peekToday(player);
    const { puzzle, difficulty } = stored;
    const latest = await games.latest(player);
    const about = [
      stored.guildId && puzzle.title,
      difficulty && say("page-level", { level: difficultyPhrase(difficulty) }),
      say(isLayered(puzzle) ? "server-page-layered-stacks" : "picture-stacks", {
        count: puzzle.stacks.length,
      }),
    ];
    const races = await context.db.game.findMany({
      where: {
        userId: player.userId,
        state: "open",
        mode: "challenge",
        activeAt: { gt: new Date(context.now() - DAY_MS) },
      },
      orderBy: { activeAt: "desc" },
      take: MOST_CHALLENGES,
    });
    const seen = begun?.unseen ? undefined : begun;
    return {
      isNewcomer: !latest && (await gameOpener.isNewcomer(player)),
      onServer: player.guildId !== undefined,
      today: {
        number,
        gameId: seen?.id,
        state: (seen?.state as GameState | undefined) ?? "new",
        score: begun?.score ?? 0,
        about: about.filter(Boolean).join(" · "),
        layout: await layoutFor(puzzle.board),
        secondsLeft: Math.ceil((endsAt - context.now()) / 1000),
      },
      streak: (await streaksOf(context.db, player.userId, await days.ofStreak(player))).current,
      unfinished:
        latest?.progress.state === "open"
          ? {
              gameId: latest.row.id,
              title: viewOf(latest, player).title,
              isToday: latest.row.id === begun?.id,
            }
          : undefined,
      challenges: await Promise.all(
        races
          .filter(({ id }) => id !== latest?.row.id)
          .map(async (row) => ({ gameId: row.id, title: viewOf(await games.fromRow(row), player).title })),
      ),
      courses: coursesOf(say, "tutorial"),
      classics: coursesOf(say, "classic").flatMap(({ lessons }) => lessons),
    };
  },

  dailies: taking(z.object({ page: z.int32().min(0).default(0) }), async (request, { page: wanted }) => {
    const { days, installation } = request.services;
    const { day: today } = await days.ofPlayer(request.player);
    const count = Math.max(0, today - installation.firstDay);
    const pages = Math.max(1, Math.ceil(count / DAILIES_AT_ONCE));
    const page = Math.min(wanted, pages - 1);
    const skipped = page * DAILIES_AT_ONCE;
    const past = Array.from(
      { length: Math.min(DAILIES_AT_ONCE, count - skipped) },
      (_, at) => today - 1 - skipped - at,
    );
    const games = await attempts(request, { day: { in: past } });
    const rows = past.map((day) => ({
      number: dailyNumber(installation, day),
      date: dateOf(day),
      ...tried(games.filter((game) => game.day === day)),
    }));
    return { rows, page, pages };
  }),

  async own(request) {
    const { guildId } = request.player;
    const listings = guildId ? await request.services.library.list(guildId) : [];
    const games = await attempts(request, { puzzleId: { in: listings.map(({ id }) => id) } });
    return listings.map(({ id, title, difficulty, scheduledFor }) => ({
      id,
      title,
      difficulty: (difficulty ?? undefined) as Difficulty | undefined,
      dailyOn: scheduledFor === undefined ? undefined : dateOf(scheduledFor),
      ...tried(games.filter(({ puzzleId }) => puzzleId === id)),
    }));
  },

  async stats({ services, player, say }) {
    const { played, won, current, best, freezes, frozenDays, points, ratings, commonMistake } =
      await statsFor(services, player);
    return {
      ...{ played, won, current, best, points, ratings },
      freezes:
        frozenDays > 0
          ? say("game-freeze-used", { days: frozenDays, freezes })
          : freezes > 0
            ? say("game-freezes", { freezes })
            : undefined,
      commonMistake: commonMistake && {
        text: commonMistakeWords(say, commonMistake),
        lesson: { kind: "lesson", key: commonMistake.lesson },
        puzzle: { kind: "practice", level: commonMistake.kind, stacks: commonMistake.stacks },
      },
    };
  },
};
