import { command } from "../src/discord/command.js";
import { counted, lines, timestamp } from "../src/discord/text.js";
import { DEFAULT_HOURS_LEFT } from "../src/services/jobs/reminders.js";

export const remind = command("anywhere", {
  name: "remind",
  description: "Turn on or off a DM for days when you have not played yet",
  options: {
    on: { type: "boolean", description: "Without this, the reminder is switched over" },
    hours: {
      type: "integer",
      description: `How many hours before the day ends (${DEFAULT_HOURS_LEFT} unless you say)`,
      min_value: 1,
      max_value: 23,
    },
  },
  async run({ services: { reminders }, player }, { on, hours }) {
    if (!(on ?? (hours !== undefined || !(await reminders.isOn(player.userId))))) {
      await reminders.turnOff(player.userId);
      return { content: "🔕 Your reminder is off." };
    }
    const hoursLeft = hours ?? DEFAULT_HOURS_LEFT;
    const dueAt = await reminders.turnOn(player, hoursLeft);
    return {
      content: lines(
        `🔔 Your reminder is on. If you have not finished the daily ${counted(hoursLeft, "hour")} before it ends here, I send you a DM, at ${timestamp(dueAt, "t")}.`,
        "-# Use /remind again to stop it. If your DMs are closed it stops, and I tell you when you are next here.",
      ),
    };
  },
});
