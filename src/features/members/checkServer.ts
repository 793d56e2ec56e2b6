import type { JobResult } from "../../runtime/jobs/definition.js";
import { HOUR_MS, monthOf } from "../daily/calendar.js";
import type { Roles } from "../discordSender.js";
import type { Services } from "../services.js";

const CHECK_EVERY_MS = HOUR_MS;

/** Finds out who is still on a server, and then sees to it that its champions hold the role. */
export async function checkServer(
  { championRoles, context, days, members }: Pick<Services, "championRoles" | "context" | "days" | "members">,
  guildId: string,
  roles: Roles,
): Promise<JobResult> {
  const { db, log, now } = context;
  const server = await db.server.findUnique({ where: { id: guildId } });
  if (!server || server.removedAt) return {};
  const { day, endsAt } = days.todayBy(server);
  try {
    const present = await members.checkAll(guildId);
    await championRoles.sync(guildId, monthOf(day), present, roles);
    const nextCheck = now() + CHECK_EVERY_MS;
    const isLastOfMonth = monthOf(day + 1) !== monthOf(day);
    return {
      usedTurn: present.size > 0,
      runAgainAt: isLastOfMonth ? Math.min(nextCheck, endsAt) : nextCheck,
    };
  } catch (err) {
    log.warn({ err, guildId }, "could not check a server's members or move its role, and will try again");
    return { usedTurn: true, failed: true };
  }
}
