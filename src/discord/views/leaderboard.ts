import { DAY_MS, type Day, dateOf, monthOf } from "../../features/daily/calendar.js";
import { dailyNumber } from "../../features/daily/installation.js";
import { boards, dayOfBoard } from "../../features/leaderboard/boards.js";
import type {
  LeaderboardQuery,
  Page,
  Ranked,
  Result,
  ResultsPage,
  Total,
} from "../../features/leaderboard/leaderboards.js";
import { type Named, tidyName } from "../../features/leaderboard/names.js";
import type { Services } from "../../features/services.js";
import { pointsFor } from "../../rules/score.js";
import { timeWords } from "../../text/gameStatus.js";
import { type Phrase, phrase, type Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { ACCENT, BUTTONS_IN_A_ROW, button, type Reply, type Row, row } from "../reply.js";
import { lines, shortened } from "../text.js";
import { usersText } from "../usersText.js";

const MEDALS = ["🥇", "🥈", "🥉"];
const NOT_RANKED = {
  open: "chat-board-own-playing",
  "gave-up": "chat-board-own-gave-up",
  struck: "chat-board-own-struck",
  late: "chat-board-own-late",
} as const;

type Someone = Named<{ readonly userId: string | undefined }>;

/** A mention in an embed is a number to a client that has not seen the user, so it is only the last resort. */
export function nameText(say: Say, { userId, name }: Someone): string {
  if (userId === undefined) return say("chat-former-player");
  return name === undefined ? `<@${userId}>` : usersText(name);
}

function rankLine(say: Say, player: Ranked<Someone>, points: string, ...details: (string | false)[]): string {
  const rank = MEDALS[player.rank - 1] ?? `**${player.rank}.**`;
  return [`${rank} ${nameText(say, player)}`, `**${points}**`, ...details].filter(Boolean).join(" · ");
}

export function resultText(say: Say, result: Ranked<Someone & Omit<Result, "userId">>): string {
  const { score, hints, seconds } = result;
  const costs = [score > hints && `${score - hints} 🟥`, hints > 0 && `${hints} 💡`]
    .filter(Boolean)
    .join(" ");
  return rankLine(
    say,
    result,
    say("game-points", { points: pointsFor(score) }),
    costs,
    timeWords(say, seconds),
  );
}

function totalText(say: Say, total: Ranked<Named<Total>>): string {
  return rankLine(
    say,
    total,
    say("game-points", { points: total.points }),
    say("chat-board-wins", { wins: total.wins }),
  );
}

export function othersLine({ playing, gaveUp, late, struck }: ResultsPage, say: Say): string | undefined {
  const others = [
    playing > 0 && say("chat-board-playing", { count: playing }),
    gaveUp > 0 && say("chat-board-gave-up", { count: gaveUp }),
    late > 0 && say("chat-board-late", { count: late }),
    struck > 0 && say("chat-board-struck", { count: struck }),
  ].filter(Boolean);
  return others.length > 0 ? `-# ${others.join(" · ")}` : undefined;
}

function table<Entry extends { userId: string }>(
  say: Say,
  { rows, own }: Page<Entry>,
  line: (say: Say, entry: Ranked<Entry>) => string,
): string {
  if (rows.length === 0) return say("chat-board-empty");
  const elsewhere = own && !rows.some(({ userId }) => userId === own.userId);
  return lines(...rows.map((entry) => line(say, entry)), elsewhere && `⋯\n${line(say, own)}`);
}

function pager(say: Say, { page, pages }: Page<unknown>, board: string, askerId: string): Row[] {
  const turn = (to: number, label: string) =>
    button(customId("board", board, to, askerId), label, { disabled: to < 0 || to >= pages });
  return pages === 1 ? [] : [row(turn(page - 1, say("game-previous")), turn(page + 1, say("game-next")))];
}

export function monthPhrase(day: Day): Phrase {
  const date = new Date(day * DAY_MS);
  return phrase("server-month", { month: date.getUTCMonth() + 1, year: String(date.getUTCFullYear()) });
}

/** Leads to the months before and after, as far as there have been dailies. */
async function monthPager(
  say: Say,
  { days, installation }: Services,
  { board, guildId, userId = "" }: LeaderboardQuery,
): Promise<Row[]> {
  if (!board.startsWith("month:")) return [];
  const month = Number(board.slice("month:".length));
  const { day } = await days.today(guildId);
  const turn = (to: Day) =>
    button(
      customId("board", boards.month(to), 0, userId),
      say("chat-board-month", { month: monthPhrase(to) }),
    );
  const next = monthOf(month + 31);
  const buttons = [
    ...(month > installation.firstDay ? [turn(month - 1)] : []),
    ...(next <= day ? [turn(next)] : []),
  ];
  return buttons.length > 0 ? [row(...buttons)] : [];
}

export async function boardTitle(
  say: Say,
  { installation, puzzleStore }: Services,
  { board, guildId }: LeaderboardQuery,
): Promise<string> {
  const subject = board.slice(board.indexOf(":") + 1);
  const day = Number(subject);
  if (board.startsWith("day:"))
    return say("server-title-daily", { number: String(dailyNumber(installation, day)) });
  if (board.startsWith("week:")) return say("chat-board-week", { date: dateOf(day) });
  if (board.startsWith("month:")) return say("chat-board-month", { month: monthPhrase(day) });
  if (!board.startsWith("puzzle:")) return say("command-leaderboard-all");
  const stored = await puzzleStore.find(subject);
  return stored?.guildId === guildId ? usersText(stored.puzzle.title ?? "") : say("chat-board-gone");
}

export async function leaderboardReply(
  services: Services,
  request: LeaderboardQuery & { userId: string; name?: string | undefined },
  say: Say,
  otherBoards: readonly string[] = [],
): Promise<Reply> {
  const { board, guildId, userId } = request;
  const { leaderboards, members } = services;
  const title = shortened(`🏆 ${await boardTitle(say, services, request)}`, 256);
  const months = await monthPager(say, services, request);
  const others = await Promise.all(
    otherBoards.slice(0, BUTTONS_IN_A_ROW).map(async (other) => {
      const label =
        dayOfBoard(other) === undefined
          ? say("chat-board-not-as-daily")
          : await boardTitle(say, services, { guildId, board: other });
      return button(customId("board", other, 0, userId), label);
    }),
  );
  const reply = (page: Page<unknown>, description: string, rule: string): Reply => {
    const text =
      page.pages > 1
        ? `${say("chat-board-page", { page: page.page + 1, pages: page.pages })} · ${rule}`
        : rule;
    return {
      embeds: [{ color: ACCENT, title, description, footer: { text } }],
      rows: [...pager(say, page, board, userId), ...months, ...(others.length > 0 ? [row(...others)] : [])],
    };
  };
  const unplaced = (why: string): string =>
    `⋯\n${nameText(say, { userId, name: tidyName(request.name) })} · ${why}`;

  if (board.startsWith("day:") || board.startsWith("puzzle:")) {
    const page = await members.confirmedPage(guildId, () => leaderboards.results(request));
    const why = say(NOT_RANKED[page.ownState as keyof typeof NOT_RANKED] ?? "chat-board-own-absent");
    const text = lines(table(say, page, resultText), !page.own && unplaced(why), othersLine(page, say));
    return reply(page, text, say("chat-board-rule-results"));
  }
  const page = await members.confirmedPage(guildId, () => leaderboards.totals(request));
  const text = lines(table(say, page, totalText), !page.own && unplaced(say("chat-board-own-no-points")));
  return reply(page, text, say("chat-board-rule-totals"));
}
