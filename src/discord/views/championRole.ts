// The champion's role in /setup: why one will not do, and the offer to make one that will.
import type { RoleProblem } from "../../features/discordSender.js";
import { Refusal } from "../../runtime/refusal.js";
import { sayIn } from "../../text/languages.js";
import { phrase, type Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { button, MAIN, type Reply, type Row, row } from "../reply.js";
import type { Request } from "../request.js";
import { makeRole, rankProblem, roleProblem } from "../roles.js";

export const ROLE_PROBLEMS = {
  gone: "server-role-gone",
  managed: "server-role-managed",
  "has-rights": "server-role-has-rights",
  "opens-channels": "server-role-opens-channels",
  "hidden-channels": "server-role-hidden-channels",
  "bot-cannot": "server-role-bot-cannot",
  "admin-cannot": "server-role-admin-cannot",
} as const satisfies Record<RoleProblem, string>;

/** Making a new role does not help if the bot or the admin may not give roles at all. */
export function newRoleOffer(say: Say, problem: string | null | undefined): Row[] {
  const wouldHelp = problem && problem !== "bot-cannot" && problem !== "admin-cannot";
  return wouldHelp ? [row(button(customId("makeRole"), say("chat-setup-make-role"), MAIN))] : [];
}

export function roleRefusalReply(say: Say, problem: RoleProblem): Reply {
  const why = say(problem === "admin-cannot" ? "server-role-you-cannot" : ROLE_PROBLEMS[problem]);
  return { content: say("refusal-champion", { problem: why }), rows: newRoleOffer(say, problem) };
}

/** Makes a role for champions, and chooses it. */
export async function makeRoleReply({
  services: { championRoles, servers },
  player,
  say,
  guild,
  isAdmin,
}: Request<"championRoles" | "servers">): Promise<Reply> {
  if (!isAdmin) throw new Refusal(phrase("refusal-needs-manage-server"));
  if (!guild) return roleRefusalReply(say, "bot-cannot");
  const problem = await rankProblem(guild, player.userId);
  if (problem) return roleRefusalReply(say, problem);
  const { language } = await servers.ensure(guild.id);
  const roleId = await championRoles.chooseOwn(guild.id, player.userId, async (madeRoleId) => {
    const isUsable =
      madeRoleId && !(await roleProblem(guild, { roleId: madeRoleId, adminId: player.userId, madeRoleId }));
    return isUsable ? madeRoleId : makeRole(guild, sayIn(language)("server-role-name"));
  });
  const role = `<@&${roleId}>`;
  return { content: say("chat-setup-champion", { role }) };
}
