import type { JobDefinition } from "../../runtime/jobs/definition.js";
import { JobRunner } from "../../runtime/jobs/runner.js";
import { deleteOldPostgresBackups, keepBackups } from "../backups.js";
import { closeChallenge } from "../challenge/closeChallenge.js";
import { HOUR_MS, MINUTE_MS } from "../daily/calendar.js";
import { Uptime } from "../daily/uptime.js";
import type { DiscordSender } from "../discordSender.js";
import { EDIT_EVERY_MS } from "../liveMessages/liveMessages.js";
import { checkServer } from "../members/checkServer.js";
import { MEMBER_REQUEST_MS } from "../members/members.js";
import type { Services } from "../services.js";
import type { ScheduledKind } from "./ids.js";
import { tidy } from "./tidy.js";

type JobTable = Record<ScheduledKind, JobDefinition> & Record<string, JobDefinition>;

/** For jobs that fail only while the database does. */
const RETRY_SOON = { firstMs: 10_000, longestMs: 5 * MINUTE_MS };
/** For jobs that need no pace. The loop waits this long for one before it begins the next. */
const UNPACED_TURN_MS = 5000;

/** Every kind of timed work. The turns keep the bot to about half of Discord's 50 requests a second. */
function jobTable(services: Services, sender: DiscordSender): JobTable {
  const { context, liveMessages, posts, reminders, pregenerator } = services;
  return {
    post: {
      run: (guildId) => posts.deliver(guildId, sender),
      priority: "high",
      turnMs: 50,
      retry: { firstMs: MINUTE_MS, longestMs: 30 * MINUTE_MS },
    },
    closeChallenge: {
      run: (challengeId) => closeChallenge(context, challengeId),
      priority: "normal",
      turnMs: UNPACED_TURN_MS,
      retry: RETRY_SOON,
    },
    edit: {
      run: (liveKey) => liveMessages.edit(liveKey, sender),
      priority: "normal",
      turnMs: 200,
      // An edit costs as much as several moves.
      busyTurnMs: 1000,
      retry: { firstMs: 2 * EDIT_EVERY_MS, longestMs: HOUR_MS },
      cooldownMs: EDIT_EVERY_MS,
    },
    members: {
      run: (guildId) => checkServer(services, guildId, sender.roles),
      priority: "normal",
      turnMs: MEMBER_REQUEST_MS,
      retry: { firstMs: 2 * MINUTE_MS, longestMs: 10 * MINUTE_MS },
    },
    reminder: {
      run: (userId) => reminders.deliver(userId, sender),
      priority: "normal",
      // The handler pauses by itself, for longer if it had to open the DM.
      turnMs: UNPACED_TURN_MS,
      retry: RETRY_SOON,
      isPaused: () => reminders.isThrottled,
    },
    tidy: {
      run: () => tidy(services),
      priority: "normal",
      turnMs: UNPACED_TURN_MS,
      retry: RETRY_SOON,
      firstRunAfterMs: 0,
    },
    pregenerate: {
      run: () => pregenerator.run(),
      priority: "background",
      turnMs: UNPACED_TURN_MS,
      retry: RETRY_SOON,
      firstRunAfterMs: 0,
    },
    backup: {
      run: () => keepBackups(context),
      priority: "background",
      turnMs: UNPACED_TURN_MS,
      retry: { firstMs: HOUR_MS, longestMs: HOUR_MS },
      // It waits for the second tick, and leaves the start to the first players.
      firstRunAfterMs: 1000,
    },
  };
}

export function createJobRunner(services: Services, sender: DiscordSender): JobRunner {
  const { context, days, notices } = services;
  const uptime = new Uptime(context, days);
  return new JobRunner(context, {
    definitions: jobTable(services, sender),
    shards: sender,
    beforeJobs: [
      () => days.hostClock.keepUp(),
      // Posts and reminders show streaks, which depend on outages.
      async () => sender.session !== undefined && uptime.note(sender.session),
      () => notices.load(),
      () => deleteOldPostgresBackups(context),
    ],
  });
}
