import { setTimeout as sleep } from "node:timers/promises";
import type { ChampionRole } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import type { Day } from "../daily/calendar.js";
import type { MemberInfo, RoleProblem, Roles } from "../discordSender.js";
import { jobs } from "../jobs/ids.js";
import { boards } from "../leaderboard/boards.js";
import { leadersOf, monthBefore } from "./crowns.js";

/** A tie can be large, and its requests must not crowd out the posts. */
const PAUSE_BETWEEN_CHAMPIONS_MS = 200;
/** With these the role cannot be given, but it is still safe to hold. */
const PROBLEMS_OF_RANK: readonly RoleProblem[] = ["bot-cannot", "admin-cannot"];

type Present = ReadonlyMap<string, MemberInfo>;

/** Moves a server's champion role to the leaders of last month. It takes the role only from those to whom it gave it. */
export class ChampionRoles {
  private readonly checkedSinceStart = new Set<string>();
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
    const row = { roleId: null, adminId: null, ...choice, problem: null, checkedMonth: null };
    await this.context.db.$transaction(async (tx) => {
      await tx.championRole.upsert({ where: { guildId }, create: { guildId, ...row }, update: row });
      await scheduleJob(tx, jobs.members(guildId));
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

  /** Gives and takes the role until the champions hold it. Rejects if Discord does not answer. */
  async sync(guildId: string, month: Day, present: Present, roles: Roles): Promise<void> {
    const { championRole } = this.context.db;
    const setting = await this.of(guildId);
    if (!setting) return;
    // If an admin chooses another role meanwhile, what is found here is not about that role.
    const where = { guildId, roleId: setting.roleId, adminId: setting.adminId };
    await this.noteHolders(setting, month, present);
    if (setting.checkedMonth !== month)
      await championRole.updateMany({ where, data: { checkedMonth: month } });
    this.checkedSinceStart.add(guildId);
    const problem = (await this.move(setting, month, present, roles)) ?? null;
    const data = { problem, ...(problem === "gone" && { roleId: null, adminId: null }) };
    // That a role was deleted stays on show until an admin chooses another.
    if (problem !== setting.problem && (problem || setting.problem !== "gone"))
      await championRole.updateMany({ where, data });
  }

  /** Stores who holds the role without the bot having a record of giving it. */
  private async noteHolders(setting: ChampionRole, month: Day, present: Present): Promise<void> {
    const { guildId, roleId } = setting;
    const { roleGrant } = this.context.db;
    const holds = (userId: string): boolean => present.get(userId)?.roleIds.includes(roleId ?? "") ?? false;
    const known = new Set<string>();
    for (const grant of await roleGrant.findMany({ where: { guildId } })) {
      const isCurrent = grant.roleId === roleId;
      if (!grant.byBot && !(isCurrent && holds(grant.userId))) await roleGrant.deleteMany({ where: grant });
      else if (isCurrent) known.add(grant.userId);
    }
    for (const userId of present.keys()) {
      if (!roleId || !holds(userId) || known.has(userId)) continue;
      const byBot = await this.mayHaveForgotten(setting, month, userId);
      await roleGrant.create({ data: { guildId, userId, roleId, byBot } });
    }
  }

  /** At a start, the database may be a restored one, from before the bot gave this player the role. */
  private async mayHaveForgotten(
    { guildId, checkedMonth }: ChampionRole,
    month: Day,
    userId: string,
  ): Promise<boolean> {
    if (this.checkedSinceStart.has(guildId) || checkedMonth === null) return false;
    const where = { guildId, userId, board: boards.month(monthBefore(month)) };
    return checkedMonth !== month || (await this.context.db.standing.count({ where })) > 0;
  }

  private async move(
    { guildId, roleId, adminId, madeRoleId }: ChampionRole,
    month: Day,
    present: Present,
    roles: Roles,
  ): Promise<RoleProblem | undefined> {
    const { db } = this.context;
    const problem = roleId ? await roles.problemWith(guildId, { roleId, adminId, madeRoleId }) : undefined;
    const isSafe = roleId && (!problem || PROBLEMS_OF_RANK.includes(problem));
    const champions = isSafe ? await leadersOf(db, guildId, monthBefore(month)) : [];

    let isRefused = false;
    for (const grant of await db.roleGrant.findMany({ where: { guildId, byBot: true } })) {
      if (grant.roleId === roleId && champions.some(({ userId }) => userId === grant.userId)) continue;
      if (await roles.take(guildId, grant.userId, grant.roleId))
        await db.roleGrant.deleteMany({ where: grant });
      else isRefused = true;
    }
    if (problem) return problem;

    const lacking = champions.filter(({ userId }) => !present.get(userId)?.roleIds.includes(roleId ?? ""));
    for (const [index, { userId }] of lacking.entries()) {
      if (index > 0) await sleep(PAUSE_BETWEEN_CHAMPIONS_MS);
      // Stored first, so that a role whose answer is lost is still taken back.
      const grant = { guildId, userId, roleId: roleId ?? "" };
      await db.roleGrant.upsert({ where: { guildId_userId_roleId: grant }, create: grant, update: {} });
      if (await roles.give(guildId, userId, grant.roleId)) continue;
      await db.roleGrant.deleteMany({ where: grant });
      return "bot-cannot";
    }
    return isRefused ? "bot-cannot" : undefined;
  }
}
