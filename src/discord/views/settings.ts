import type { StackStyle } from "../../puzzles/fair.js";
import { dateOf } from "../../services/days/calendar.js";
import type { Today } from "../../services/days/serverDays.js";
import type { StacksSetting } from "../../services/days/stacks.js";
import type { PostProblem } from "../../services/jobs/courier.js";
import type { Server } from "../../store/database.js";
import type { Reply } from "../reply.js";
import { lines, plain, timestamp } from "../text.js";

/** One lost answer is no trouble worth telling. */
const FAILURES_WORTH_TELLING = 3;

export interface StacksPlan {
  readonly today: StackStyle;
  readonly fromTomorrow: StacksSetting;
}

function troubleLine({ postProblem, postFailures, nextPostAt }: Server): string | undefined {
  const stopped = nextPostAt ? "" : ", and I have stopped trying";
  const again = `${nextPostAt ? "I will try the next day's. " : ""}To try today's again, run /setup with a channel.`;
  switch (postProblem as PostProblem | null) {
    case "forbidden":
      return `⚠️ Discord refused the last post${stopped}. Run /setup with that channel to see which permission is missing.`;
    case "blocked":
      return `⚠️ Discord refused the last post: AutoMod or a filter blocked it${stopped}. Exempt my role or that channel in Server Settings → AutoMod. ${again}`;
    case "refused":
      return `⚠️ Discord refused the last post for good${stopped}. The bot's log has the reason. ${again}`;
    case "plain":
      return "⚠️ The last post went out as text. Allow me Attach Files and Embed Links in that channel.";
    default:
      return postFailures >= FAILURES_WORTH_TELLING
        ? `⚠️ Discord has not answered my last ${postFailures} tries to post. I keep trying.`
        : undefined;
  }
}

function postingLine(server: Server): string {
  const { channelId, roleId, postProblem } = server;
  if (postProblem === "gone")
    return "⚠️ The channel for daily posts was deleted. Choose another with `/setup channel:`.";
  if (!channelId) return "There are no daily posts. Choose a channel for them with `/setup channel:`.";
  return lines(
    `The recap and the new puzzle are posted in <#${channelId}>${roleId ? `, with a ping for <@&${roleId}>` : ""}.`,
    troubleLine(server),
  );
}

function stacksLine({ today, fromTomorrow }: StacksPlan, { day }: Today): string {
  if (fromTomorrow === today) return `The dailies' stacks are **${today}**.`;
  const next = today === "solid" ? "layered" : "solid";
  return fromTomorrow === "alternating"
    ? `The dailies' stacks are **alternating**: ${today} today, ${next} tomorrow, and then by turns.`
    : `The dailies' stacks are **${next}** from tomorrow, ${dateOf(day + 1)}. Today's stay ${today}.`;
}

export function settingsReply(server: Server, today: Today, changed: boolean, stacks?: StacksPlan): Reply {
  const isOffset = /^UTC[+-]/.test(server.timeZone);
  return {
    content: lines(
      changed ? "✅ **Saved.**" : "**This server's settings**",
      `The day turns at **${String(server.hour).padStart(2, "0")}:00** in **${plain(server.timeZone)}**${isOffset ? " (which has no daylight saving)" : ""}, next ${timestamp(today.endsAt, "R")}.`,
      stacks && stacksLine(stacks, today),
      postingLine(server),
      changed &&
        server.channelId &&
        server.postedDay < today.day &&
        "Today's puzzle will be posted in a moment.",
    ),
  };
}
