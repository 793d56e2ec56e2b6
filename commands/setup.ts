import { command } from "../src/discord/command.js";
import { serverOf } from "../src/discord/request.js";
import { postingProblems } from "../src/discord/rights.js";
import { roleProblem } from "../src/discord/roles.js";
import { roleRefusalReply } from "../src/discord/views/championRole.js";
import { settingsReply } from "../src/discord/views/settings.js";
import { stacksOn, stacksSettingOn } from "../src/features/daily/stacks.js";
import type { ServerSettings } from "../src/features/servers/servers.js";
import { findTimeZone, meaningsOf, timeZoneChoices } from "../src/features/servers/timeZones.js";
import { Refusal } from "../src/runtime/refusal.js";
import { languageCodes, sayIn } from "../src/text/languages.js";
import { phrase } from "../src/text/say.js";

const MOST_MEANINGS_SHOWN = 5;
const MOST_CHOICES = 25;

const STOPPED_OPTIONS = { ping: "role", posts: "channel", champion: "champion" };

function zoneNamed(typed: string): string {
  const zone = findTimeZone(typed);
  if (zone) return zone;
  const meanings = meaningsOf(typed).slice(0, MOST_MEANINGS_SHOWN);
  const zones = meanings.map(({ label }) => label).join("; ");
  throw new Refusal(
    meanings.length > 1 ? phrase("refusal-zone-ambiguous", { zones }) : phrase("refusal-zone-unknown"),
  );
}

export const setupCommand = command("admins", {
  name: "setup",
  description: "command-setup",
  options: {
    channel: { type: "channel", description: "command-setup-channel" },
    timezone: {
      type: "string",
      description: "command-setup-timezone",
      max_length: 100,
      suggest: (_, typed) => timeZoneChoices(typed).map(({ label, zone }) => ({ name: label, value: zone })),
    },
    hour: {
      type: "integer",
      description: "command-setup-hour",
      min_value: 0,
      max_value: 23,
    },
    role: { type: "role", description: "command-setup-role" },
    stacks: {
      type: "string",
      description: "command-setup-stacks",
      choices: [
        { name: "command-setup-solid", value: "solid" },
        { name: "command-setup-layered", value: "layered" },
        { name: "command-setup-alternating", value: "alternating" },
      ],
    },
    language: {
      type: "string",
      description: "command-setup-language",
      get choices() {
        return languageCodes()
          .slice(0, MOST_CHOICES)
          .map((value) => ({ name: sayIn(value)("language-name"), value }));
      },
    },
    live: { type: "boolean", description: "command-setup-live" },
    champion: { type: "role", description: "command-setup-champion" },
    stop: {
      type: "string",
      description: "command-setup-stop",
      choices: [
        { name: "command-setup-stop-ping", value: "ping" },
        { name: "command-setup-stop-posts", value: "posts" },
        { name: "command-setup-stop-champion", value: "champion" },
      ],
    },
  },
  async run(
    { services: { championRoles, context, days, servers }, player, guild, say },
    { channel, timezone, hour, role, stacks, language, live, champion, stop },
  ) {
    const guildId = serverOf(player);
    if (role?.id === guildId) throw new Refusal(phrase("refusal-setup-everyone"));
    if (stop && { ping: role, posts: channel, champion }[stop])
      throw new Refusal(phrase("refusal-setup-contradiction", { option: STOPPED_OPTIONS[stop], stop }));
    const changes: ServerSettings = {
      ...(channel && { channelId: channel.id }),
      ...(timezone !== undefined && { timeZone: zoneNamed(timezone) }),
      ...(hour !== undefined && { hour }),
      ...(role && { roleId: role.id }),
      ...(stacks && { stacks }),
      ...(language && { language }),
      ...(live !== undefined && { live }),
      ...(stop === "ping" && { roleId: null }),
      ...(stop === "posts" && { channelId: null }),
    };
    const current = await servers.ensure(guildId);
    const isSaving = Object.keys(changes).length > 0 || champion !== undefined || stop === "champion";
    const { channelId, roleId } = { ...current, ...changes };
    const problems = channelId && guild ? await postingProblems(guild, channelId, roleId, context.now()) : {};
    const problem = (channel && problems.post) || (role && problems.ping);
    if (problem) throw new Refusal(phrase("refusal-setup", { problem }));
    if (stop === "champion") await championRoles.choose(guildId, null);
    else if (champion) {
      const madeRoleId = (await championRoles.of(guildId))?.madeRoleId ?? null;
      const choice = { roleId: champion.id, adminId: player.userId };
      const problem = guild ? await roleProblem(guild, { ...choice, madeRoleId }) : "bot-cannot";
      if (problem) return roleRefusalReply(say, problem);
      await championRoles.choose(guildId, choice);
    }
    const server = isSaving ? await servers.configure(guildId, changes) : current;
    const today = await days.today(guildId);
    const plan = {
      today: await stacksOn(context.db, guildId, today.day),
      fromTomorrow: await stacksSettingOn(context.db, guildId, today.day + 1),
    };
    const setting = await championRoles.of(guildId);
    const chosen = setting?.roleId ? { ...setting, roleId: setting.roleId } : undefined;
    const roleTrouble = chosen && guild ? await roleProblem(guild, chosen) : undefined;
    const state = { server, today, stacks: plan, problems, isSaving };
    return settingsReply(say, {
      ...state,
      champion: setting && { ...setting, problem: roleTrouble ?? setting.problem },
    });
  },
});
