import { command } from "../src/discord/command.js";
import { clockTime, lines } from "../src/discord/text.js";
import { DEFAULT_HOURS_LEFT } from "../src/features/reminders/reminders.js";
import { phrase } from "../src/text/say.js";

export const remindCommand = command("anywhere", {
  name: "remind",
  description: "command-remind",
  options: {
    on: { type: "boolean", description: "command-remind-on" },
    hours: {
      type: "integer",
      description: phrase("command-remind-hours", { hours: DEFAULT_HOURS_LEFT }),
      min_value: 1,
      max_value: 23,
    },
  },
  async run({ services: { reminders }, player, say }, { on, hours }) {
    if (!(on ?? (hours !== undefined || !(await reminders.isOn(player.userId))))) {
      await reminders.turnOff(player.userId);
      return { content: say("chat-remind-off") };
    }
    const hoursLeft = hours ?? DEFAULT_HOURS_LEFT;
    const dueAt = await reminders.turnOn(player, hoursLeft);
    return {
      content: lines(
        say("chat-remind-on", { hours: hoursLeft, time: clockTime(dueAt) }),
        `-# ${say("chat-remind-how")}`,
      ),
    };
  },
});
