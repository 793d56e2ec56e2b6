import type { Today } from "../../services/days/serverDays.js";
import type { Server } from "../../store/database.js";
import type { Reply } from "../reply.js";
import { lines, plain, timestamp } from "../text.js";

function postingLine({ channelId, roleId, postProblem, nextPostAt }: Server): string {
  if (postProblem === "gone")
    return "⚠️ The channel for daily posts was deleted. Choose another with `/setup channel:`.";
  if (!channelId) return "There are no daily posts. Choose a channel for them with `/setup channel:`.";
  return lines(
    `The recap and the new puzzle are posted in <#${channelId}>${roleId ? `, with a ping for <@&${roleId}>` : ""}.`,
    postProblem === "forbidden" &&
      `⚠️ Discord refused the last post${nextPostAt ? "" : ", and I have stopped trying"}. Run /setup with that channel to see which permission is missing.`,
  );
}

export function settingsReply(server: Server, today: Today, changed: boolean): Reply {
  return {
    content: lines(
      changed ? "✅ **Saved.**" : "**This server's settings**",
      `The day turns at **${String(server.hour).padStart(2, "0")}:00** in **${plain(server.timeZone)}**, next ${timestamp(today.endsAt, "R")}.`,
      postingLine(server),
      changed &&
        server.channelId &&
        server.postedDay < today.day &&
        "Today's puzzle will be posted in a moment.",
    ),
  };
}
