import { command, serverOf } from "../src/discord/command.js";
import { checkPostingRights } from "../src/discord/rights.js";
import { settingsReply } from "../src/discord/views/settings.js";
import type { ServerSettings } from "../src/services/admin/servers.js";
import { stacksOn, stacksSettingOn } from "../src/services/days/stacks.js";
import { findTimeZone, meaningsOf, timeZoneChoices } from "../src/services/days/timeZones.js";
import { Refusal } from "../src/services/refusal.js";

const MOST_MEANINGS_SHOWN = 5;

function zoneNamed(typed: string): string {
  const zone = findTimeZone(typed);
  if (zone) return zone;
  const meanings = meaningsOf(typed).slice(0, MOST_MEANINGS_SHOWN);
  throw new Refusal(
    meanings.length > 1
      ? `Nothing was saved: that could mean more than one time zone. Choose one from the list: ${meanings.map(({ label }) => label).join("; ")}.`
      : "I do not know that time zone. Type a large city near you, a country or an offset such as UTC+2, and choose from the list.",
  );
}

export const setup = command("admins", {
  name: "setup",
  description: "Where and when the daily puzzle is posted. With no option, shows the settings",
  options: {
    channel: { type: "channel", description: "For the recap and the new puzzle" },
    timezone: {
      type: "string",
      description: "A city, country, abbreviation or offset: Mumbai, Japan, CET, UTC+2",
      max_length: 100,
      suggest: (_, typed) => timeZoneChoices(typed).map(({ label, zone }) => ({ name: label, value: zone })),
    },
    hour: {
      type: "integer",
      description: "When the day turns there, from 0 to 23",
      min_value: 0,
      max_value: 23,
    },
    role: { type: "role", description: "Pinged with each daily post" },
    stacks: {
      type: "string",
      description: "The kind of daily, from tomorrow on",
      choices: [
        { name: "Solid: each stack has one colour", value: "solid" },
        { name: "Layered: several colours, chains, a hand of three", value: "layered" },
        { name: "Alternating: solid and layered by turns", value: "alternating" },
      ],
    },
    stop: {
      type: "string",
      description: "Turn something off",
      choices: [
        { name: "The ping", value: "ping" },
        { name: "Daily posts", value: "posts" },
      ],
    },
  },
  async run(
    { services: { context, days, servers }, player, guild },
    { channel, timezone, hour, role, stacks, stop },
  ) {
    const guildId = serverOf(player);
    if (role?.id === guildId)
      throw new Refusal("Choose a role that members can take or leave, not everyone.");
    const changes: ServerSettings = {
      ...(channel && { channelId: channel.id }),
      ...(timezone !== undefined && { timeZone: zoneNamed(timezone) }),
      ...(hour !== undefined && { hour }),
      ...(role && { roleId: role.id }),
      ...(stacks && { stacks }),
      ...(stop === "ping" && { roleId: null }),
      ...(stop === "posts" && { channelId: null }),
    };
    const current = await servers.ensure(guildId);
    const changed = Object.keys(changes).length > 0;
    const { channelId, roleId } = { ...current, ...changes };
    if ((channel || role) && channelId && guild) await checkPostingRights(guild, channelId, roleId);
    const server = changed ? await servers.configure(guildId, changes) : current;
    const today = await days.today(guildId);
    return settingsReply(server, today, changed, {
      today: await stacksOn(context.db, guildId, today.day),
      fromTomorrow: await stacksSettingOn(context.db, guildId, today.day + 1),
    });
  },
});
