import { POINTS_FOR_A_PERFECT_GAME } from "../../game/score.js";
import { dateOf } from "../../services/days/calendar.js";
import { dailyNumber } from "../../services/days/installation.js";
import type {
  BoardRequest,
  Page,
  Ranked,
  Result,
  ResultsPage,
  Total,
} from "../../services/results/leaderboards.js";
import { type Named, tidyName } from "../../services/results/names.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, type Row, row } from "../reply.js";
import { counted, duration, lines, plain, shortened } from "../text.js";

const MEDALS = ["🥇", "🥈", "🥉"];
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const RESULT_RULE = "Score = mistakes 🟥 + hints 💡. The lowest wins, then fewer hints, then less time.";
const TOTAL_RULE = `A won daily earns ${POINTS_FOR_A_PERFECT_GAME} points less its score, and at least 1. Playing never costs points.`;

type Someone = Named<{ readonly userId: string }>;

/** A mention in an embed is a number to a client that has not seen the user, so it is only the last resort. */
export function nameText({ userId, name }: Someone): string {
  if (name === undefined) return `<@${userId}>`;
  // Isolated, a name that runs from right to left cannot draw the numbers beside it along.
  return RIGHT_TO_LEFT.test(name) ? `\u2068${plain(name)}\u2069` : plain(name);
}

function rankLine(player: Ranked<Someone>, what: string): string {
  return `${MEDALS[player.rank - 1] ?? `**${player.rank}.**`} ${nameText(player)} · ${what}`;
}

export function resultLine(result: Ranked<Named<Result>>): string {
  const { score, hints, seconds } = result;
  return rankLine(
    result,
    `score **${score}**${hints > 0 ? ` (${score - hints} 🟥 ${hints} 💡)` : ""} · ${duration(seconds)}`,
  );
}

function totalLine(total: Ranked<Named<Total>>): string {
  return rankLine(total, `**${counted(total.points, "point")}** · ${counted(total.wins, "win")}`);
}

export function othersLine({ playing, gaveUp }: ResultsPage): string | undefined {
  const others = [playing > 0 && `${playing} still playing`, gaveUp > 0 && `${gaveUp} gave up`].filter(
    Boolean,
  );
  return others.length > 0 ? `-# ${others.join(" · ")}` : undefined;
}

function table<Entry extends { userId: string }>(
  page: Page<Entry>,
  line: (entry: Ranked<Entry>) => string,
): string {
  const { rows, own } = page;
  if (rows.length === 0) return "Nobody has won yet. Be the first: /play";
  const elsewhere = own && !rows.some(({ userId }) => userId === own.userId);
  return lines(...rows.map(line), elsewhere && `⋯\n${line(own)}`);
}

function pager({ page, pages }: Page<unknown>, board: string, askerId: string): Row[] {
  if (pages === 1) return [];
  return [
    row(
      button(customId("board", board, page - 1, askerId), "Previous", { disabled: page === 0 }),
      button(customId("board", board, page + 1, askerId), "Next", { disabled: page === pages - 1 }),
    ),
  ];
}

async function titleOf({ installation, shelf }: Services, { board, guildId }: BoardRequest): Promise<string> {
  const subject = board.slice(board.indexOf(":") + 1);
  if (board.startsWith("day:")) return `Hexasort #${dailyNumber(installation, Number(subject))}`;
  if (board.startsWith("week:")) return `The week from Monday ${dateOf(Number(subject))}`;
  if (!board.startsWith("puzzle:")) return "All time";
  const stored = await shelf.find(subject);
  return stored?.guildId === guildId ? plain(stored.puzzle.title ?? "") : "A puzzle that is gone";
}

export async function leaderboardReply(
  services: Services,
  request: BoardRequest & { userId: string; name?: string | undefined },
): Promise<Reply> {
  const { board, guildId, userId } = request;
  const { leaderboards, names } = services;
  await names.note(request);
  const title = shortened(`🏆 ${await titleOf(services, request)}`, 256);
  const reply = (page: Page<unknown>, description: string, rule: string): Reply => {
    const text = page.pages > 1 ? `Page ${page.page + 1} of ${page.pages} · ${rule}` : rule;
    return {
      embeds: [{ color: ACCENT, title, description, footer: { text } }],
      rows: pager(page, board, userId),
    };
  };
  const unplaced = (why: string): string =>
    `⋯\n${nameText({ userId, name: tidyName(request.name) })} · ${why}`;

  if (board.startsWith("day:") || board.startsWith("puzzle:")) {
    const page = await names.on(guildId, await leaderboards.results(request));
    const why = { open: "still playing", "gave-up": "gave up" }[page.ownState ?? ""] ?? "not played here";
    return reply(
      page,
      lines(table(page, resultLine), !page.own && unplaced(why), othersLine(page)),
      RESULT_RULE,
    );
  }
  const page = await names.on(guildId, await leaderboards.totals(request));
  return reply(page, lines(table(page, totalLine), !page.own && unplaced("no points yet")), TOTAL_RULE);
}
