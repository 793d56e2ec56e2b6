import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { z } from "zod";
import { Busy, Refusal } from "../../services/refusal.js";
import type { Door, Entrance } from "../server/door.js";
import { type ActivitySettings, DiscordApi, type Instance, WrongClientSecret } from "./discordApi.js";

const DISCORD_SITES = ["discord.com", "discordapp.com"].flatMap((host) => [
  `https://${host}`,
  `https://*.${host}`,
]);
const MOST_AT_ONCE = 200;
/** Discord does not say how soon it lists a user who has just joined. */
const JOINING_WAITS_MS = [300, 1000];

const signIn = z.object({
  code: z.string().min(1).max(200),
  instanceId: z.string().regex(/^\w[\w-]{0,199}$/),
});

/** The way in from inside Discord. The page gives a code and an instance; who and where are Discord's word. */
export function activityDoor(settings: ActivitySettings, log: Logger): Door {
  const discord = new DiscordApi(settings);
  const origin = `https://${discord.clientId}.discordsays.com`;
  let inHand = 0;

  async function instanceWith(userId: string, instanceId: string): Promise<Instance> {
    for (const waitMs of [0, ...JOINING_WAITS_MS]) {
      await sleep(waitMs);
      const instance = await discord.instance(instanceId);
      if (instance?.users.includes(userId)) return instance;
      if (!instance) break;
    }
    throw new Refusal("Discord does not see you in this Activity. Close it and open it again.");
  }

  async function enter({ code, instanceId }: z.infer<typeof signIn>): Promise<Entrance> {
    const accessToken = await discord.exchange(code);
    const user = await discord.user(accessToken);
    const guildId = (await instanceWith(user.id, instanceId)).location.guild_id;
    // As in chat, a server that the bot is not in is like a DM.
    const member = guildId ? await discord.member(guildId, user.id) : undefined;
    const name = member?.nick ?? user.global_name ?? user.username;
    return {
      player: { userId: user.id, guildId: guildId && member ? guildId : undefined, name },
      extra: { accessToken },
    };
  }

  function explain(err: unknown): Refusal {
    if (err instanceof Refusal) return err;
    if (err instanceof WrongClientSecret) {
      log.error("Discord does not accept DISCORD_CLIENT_SECRET, so nobody can sign in to the Activity");
      return new Refusal("The Activity is not set up right: tell the bot's operator. /play works in chat.");
    }
    log.warn({ err }, "could not ask Discord who has opened the Activity");
    return new Busy();
  }

  return {
    name: "activity",
    settings: { clientId: discord.clientId },
    origins: [origin],
    frameAncestors: [...DISCORD_SITES, origin],
    async enter(body) {
      const given = signIn.parse(body);
      if (inHand >= MOST_AT_ONCE) throw new Busy();
      inHand++;
      try {
        return await enter(given);
      } catch (error) {
        throw explain(error);
      } finally {
        inHand--;
      }
    },
  };
}
