import type { ChampionRole, Server } from "../../db/database.js";
import { dateOf } from "../../features/daily/calendar.js";
import { hasStoppedPosting } from "../../features/daily/postRetries.js";
import type { Today } from "../../features/daily/serverDays.js";
import type { StacksSetting } from "../../features/daily/stacks.js";
import type { PostProblem, RoleProblem } from "../../features/discordSender.js";
import type { StackStyle } from "../../generate/fair.js";
import { stylePhrase } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import type { Reply } from "../reply.js";
import { lines, plain, timestamp } from "../text.js";
import { newRoleOffer, ROLE_PROBLEMS } from "./championRole.js";

/** Admins are not told of a single failed attempt. */
const FAILURES_WORTH_TELLING = 3;

export interface StacksPlan {
  readonly today: StackStyle;
  readonly fromTomorrow: StacksSetting;
}

function championLines(
  say: Say,
  { channelId }: Server,
  { roleId, problem }: ChampionRole,
): string | undefined {
  const text = lines(
    roleId &&
      say(channelId ? "chat-setup-champion" : "chat-setup-champion-no-posts", { role: `<@&${roleId}>` }),
    problem && say("chat-setup-champion-problem", { problem: say(ROLE_PROBLEMS[problem as RoleProblem]) }),
  );
  return text || undefined;
}

function troubleLine(say: Say, { postProblem, postFailures }: Server): string | undefined {
  const hasStopped = hasStoppedPosting({ postProblem, postFailures });
  const next = say(hasStopped ? "chat-setup-stopped" : "chat-setup-tomorrow");
  switch (postProblem as PostProblem | null) {
    case "forbidden":
      return `${say("chat-setup-forbidden")}${hasStopped ? ` ${next}` : ""}`;
    case "blocked":
      return `${say("chat-setup-blocked")} ${next}`;
    case "refused":
      return `${say("chat-setup-refused")} ${next}`;
    case "plain":
      return say("chat-setup-plain");
    default:
      return postFailures >= FAILURES_WORTH_TELLING
        ? say("chat-setup-unanswered", { tries: postFailures })
        : undefined;
  }
}

function postingLine(say: Say, server: Server): string {
  const { channelId, roleId, postProblem } = server;
  if (postProblem === "gone") return say("chat-setup-gone");
  if (!channelId) return say("chat-setup-no-posts");
  const where = { channel: `<#${channelId}>`, role: `<@&${roleId}>` };
  return lines(say(roleId ? "chat-setup-posts-ping" : "chat-setup-posts", where), troubleLine(say, server));
}

function stacksLine(say: Say, { today, fromTomorrow }: StacksPlan, { day }: Today): string {
  if (fromTomorrow === today) return say("chat-setup-stacks", { style: stylePhrase(today) });
  const styles = { today: stylePhrase(today), next: stylePhrase(today === "solid" ? "layered" : "solid") };
  return fromTomorrow === "alternating"
    ? say("chat-setup-stacks-alternating", styles)
    : say("chat-setup-stacks-changing", { ...styles, date: dateOf(day + 1) });
}

export function settingsReply(
  server: Server,
  today: Today,
  changed: boolean,
  stacks: StacksPlan,
  say: Say,
  champion: ChampionRole | null,
): Reply {
  return {
    content: lines(
      say(changed ? "chat-setup-saved" : "chat-setup-title"),
      say(/^UTC[+-]/.test(server.timeZone) ? "chat-setup-clock-offset" : "chat-setup-clock", {
        time: `${String(server.hour).padStart(2, "0")}:00`,
        zone: plain(server.timeZone),
        when: timestamp(today.endsAt, "R"),
      }),
      stacksLine(say, stacks, today),
      say("chat-setup-language", { language: sayIn(server.language)("language-name") }),
      postingLine(say, server),
      server.channelId && say(server.live ? "chat-setup-live" : "chat-setup-not-live"),
      champion && championLines(say, server, champion),
      changed && server.channelId && server.postedDay < today.day && say("chat-setup-posting-soon"),
    ),
    rows: newRoleOffer(say, champion?.problem),
  };
}
