import { setTimeout as sleep } from "node:timers/promises";
import type { ChampionRole } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import { endsWithin } from "../../runtime/pendingWork.js";
import { HOUR_MS } from "../daily/calendar.js";
import type { RoleProblem, Roles } from "../discordSender.js";
import { jobs } from "../jobs/ids.js";

/** How often a role that cannot be given is checked again. */
const RECHECK_MS = HOUR_MS;
/** A tie can be large, and its requests must not crowd out the posts. */
const PAUSE_BETWEEN_CHAMPIONS_MS = 200;
const TAKE_BACK_MS = 5000;

/** Moves a server's champion role to whoever holds its crown. It takes the role only from those to whom it gave it. */
export class ChampionRoles {
  /** Set once the bot is logged in. */
  roles: Roles | undefined;
  /** By server, so that a double tap makes one role. */
  private readonly choosingOwn = new Map<string, Promise<string>>();

  constructor(private readonly context: Context) {}

  of(guildId: string): Promise<ChampionRole | null> {
    return this.context.db.championRole.findUnique({ where: { guildId } });
  }

  /** Null turns it off. The caller has checked the role, and that the server's row exists. */
  async choose(
    guildId: string,
    choice: { roleId: string; adminId: string; madeRoleId?: string } | null,
  ): Promise<void> {
    const row = { roleId: null, adminId: null, ...choice, problem: null };
    await this.context.db.$transaction(async (tx) => {
      await tx.championRole.upsert({ where: { guildId }, create: { guildId, ...row }, update: row });
      await scheduleJob(tx, jobs.championRole(guildId));
    });
  }

  /** Chooses a role of the bot's own making. `provide` gets the last one, and returns that or a new one. */
  chooseOwn(
    guildId: string,
    adminId: string,
    provide: (madeRoleId: string | null) => Promise<string>,
  ): Promise<string> {
    const choose = async (): Promise<string> => {
      const roleId = await provide((await this.of(guildId))?.madeRoleId ?? null);
      await this.choose(guildId, { roleId, adminId, madeRoleId: roleId });
      return roleId;
    };
    const choosing =
      this.choosingOwn.get(guildId) ?? choose().finally(() => this.choosingOwn.delete(guildId));
    this.choosingOwn.set(guildId, choosing);
    return choosing;
  }

  /** Gives and takes the role until its holders match the stored crowns. */
  async sync(guildId: string, roles: Roles): Promise<JobResult> {
    const { db, log, now } = this.context;
    const setting = await this.of(guildId);
    if (!setting) return {};
    try {
      const problem = (await this.move(setting, roles)) ?? null;
      const isGone = problem === "gone";
      // If an admin has chosen another role meanwhile, this problem is not that role's.
      await db.championRole.updateMany({
        where: { guildId, roleId: setting.roleId, adminId: setting.adminId },
        data: { problem, ...(isGone && { roleId: null, adminId: null }) },
      });
      return { usedTurn: true, runAgainAt: problem && !isGone ? now() + RECHECK_MS : undefined };
    } catch (err) {
      log.warn({ err, guildId }, "could not move the champion's role, and will try again");
      return { usedTurn: true, failed: true };
    }
  }

  /** Takes back a player's roles before their data, with the record of those roles, is deleted. Ignores Discord's errors. */
  async takeBackFrom(userId: string): Promise<void> {
    const grants = await this.context.db.roleGrant.findMany({ where: { userId } });
    const taking = grants.map(({ guildId, roleId }) => this.roles?.take(guildId, userId, roleId));
    await endsWithin(Promise.allSettled(taking), TAKE_BACK_MS);
  }

  private async move(
    { guildId, roleId, adminId, madeRoleId }: ChampionRole,
    roles: Roles,
  ): Promise<RoleProblem | undefined> {
    const { crown, roleGrant } = this.context.db;
    let problem = roleId ? await roles.problemWith(guildId, { roleId, adminId, madeRoleId }) : undefined;
    const crowns = roleId && !problem ? await crown.findMany({ where: { guildId } }) : [];
    for (const grant of await roleGrant.findMany({ where: { guildId } })) {
      if (grant.roleId === roleId && crowns.some(({ userId }) => userId === grant.userId)) continue;
      if (await roles.take(guildId, grant.userId, grant.roleId)) await roleGrant.deleteMany({ where: grant });
      else problem ??= "bot-cannot";
    }
    for (const [index, { userId }] of crowns.entries()) {
      if (index > 0) await sleep(PAUSE_BETWEEN_CHAMPIONS_MS);
      // Whoever has the role from somebody else gets no grant, and so keeps it.
      if (!roleId || (await roles.holds(guildId, userId, roleId)) !== false) continue;
      // Stored first, so that a role whose answer is lost is still taken back.
      const grant = { guildId, userId, roleId };
      await roleGrant.upsert({ where: { guildId_userId_roleId: grant }, create: grant, update: {} });
      if (await roles.give(guildId, userId, roleId)) continue;
      await roleGrant.deleteMany({ where: grant });
      return "bot-cannot";
    }
    return problem;
  }
}
