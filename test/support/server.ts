import { HOUR_MS, MINUTE_MS } from "../../src/features/daily/calendar.js";
import { addChampionRole } from "./roles.js";
import { startWorld } from "./world.js";

/** A world whose server has daily posts and a champion's role. */
export async function startServer({ at = "2027-01-04T12:00Z", ...settings } = {}) {
  const world = await startWorld({ at });
  const { discord, guild } = world;
  const roles = addChampionRole(world, guild);
  /** Runs the jobs, and those that they cause, a minute apart. */
  async function settle() {
    for (let round = 0; round < 3; round++) {
      await world.tick();
      world.clock.now += MINUTE_MS;
    }
  }
  await roles.admin.command("setup", { channel: guild.general, champion: roles.champion, ...settings });
  await settle();
  return {
    world,
    discord,
    guild,
    ...roles,
    settle,
    posts: (channel = guild.general) => discord.messagesIn(channel).filter(({ cause }) => !cause),
    async goTo(time) {
      world.clock.now = Date.parse(time);
      await world.passDays(0);
    },
    async passAnHour() {
      world.clock.now += HOUR_MS;
      await settle();
    },
  };
}

/** Presses Join, and gives the private message that follows. */
export async function join(world, player, message) {
  await player.press(message, { customId: message.buttons[0].custom_id });
  await world.app.bot.router.inHand.finished();
  return player.messages().findLast(({ ephemeral }) => ephemeral);
}
