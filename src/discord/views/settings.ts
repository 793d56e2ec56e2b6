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
import type { PostingProblems } from "../rights.js";
import { lines, onDateAtTime, plain } from "../text.js";
import { newRoleOffer, ROLE_PROBLEMS } from "./championRole.js";

/** Admins are not told of a single failed attempt. */
const FAILURES_WORTH_TELLING = 3;

export interface StacksPlan {
  readonly today: StackStyle;
  readonly fromTomorrow: StacksSetting;
}

function championLines(say: Say, { roleId, problem }: ChampionRole): string | undefined {
  const text = lines(
    roleId && say("chat-setup-champion", { role: `<@&${roleId}>` }),
    problem && say("chat-setup-champion-problem", { problem: say(ROLE_PROBLEMS[problem as RoleProblem]) }),
  );
  return text || undefined;
}

function troubleLine(
  say: Say,
  { postProblem, postFailures }: Server,
  isCauseShown: boolean,
): string | undefined {
  const hasStopped = hasStoppedPosting({ postProblem, postFailures });
  const next = say(hasStopped ? "chat-setup-stopped" : "chat-setup-tomorrow");
  switch (postProblem as PostProblem | null) {
    case "forbidden":
      if (isCauseShown) return hasStopped ? next : undefined;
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

function postingLine(say: Say, server: Server, { post, ping }: PostingProblems): string {
  const { channelId, roleId, postProblem } = server;
  if (postProblem === "gone") return say("chat-setup-gone");
  if (!channelId) return say("chat-setup-no-posts");
  const where = { channel: `<#${channelId}>`, role: `<@&${roleId}>` };
  return lines(
    say(roleId ? "chat-setup-posts-ping" : "chat-setup-posts", where),
    post && plain(say("chat-setup-problem", { problem: post })),
    troubleLine(say, server, post !== undefined),
    ping && plain(say("chat-setup-problem", { problem: ping })),
  );
}

function stacksLine(say: Say, { today, fromTomorrow }: StacksPlan, { day }: Today): string {
  if (fromTomorrow === today) return say("chat-setup-stacks", { style: stylePhrase(today) });
  const styles = { today: stylePhrase(today), next: stylePhrase(today === "solid" ? "layered" : "solid") };
  return fromTomorrow === "alternating"
    ? say("chat-setup-stacks-alternating", styles)
    : say("chat-setup-stacks-changing", { ...styles, date: dateOf(day + 1) });
}

export interface SetupState {
  readonly server: Server;
  readonly today: Today;
  readonly stacks: StacksPlan;
  readonly champion: ChampionRole | null;
  readonly problems: PostingProblems;
  /** Whether this request changed them. */
  readonly isSaving: boolean;
}

export function settingsReply(
  say: Say,
  { server, today, stacks, champion, problems, isSaving }: SetupState,
): Reply {
  // "Saved" promises today's post.
  const isBlocked = problems.post && !problems.isOnlyPlain;
  const saved = isBlocked ? "chat-setup-kept" : "chat-setup-saved";
  return {
    content: lines(
      say(isSaving ? saved : "chat-setup-title"),
      say(/^UTC[+-]/.test(server.timeZone) ? "chat-setup-clock-offset" : "chat-setup-clock", {
        time: `${String(server.hour).padStart(2, "0")}:00`,
        zone: plain(server.timeZone),
        when: onDateAtTime(say, today.endsAt),
      }),
      stacksLine(say, stacks, today),
      say("chat-setup-language", { language: sayIn(server.language)("language-name") }),
      postingLine(say, server, problems),
      server.channelId && say(server.live ? "chat-setup-live" : "chat-setup-not-live"),
      champion && championLines(say, champion),
      isSaving &&
        !isBlocked &&
        server.channelId &&
        server.postedDay < today.day &&
        say("chat-setup-posting-soon"),
    ),
    rows: newRoleOffer(say, champion?.problem),
  };
}
