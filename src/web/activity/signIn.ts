import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { jwtVerify, SignJWT } from "jose";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { z } from "zod";
import type { Player } from "../../features/player.js";
import { Busy, Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import type { SignInMethod, SignInResult } from "../server/signInMethod.js";
import { type ActivitySettings, DiscordApi, type Instance, WrongClientSecret } from "./discordApi.js";

/** Bounds memory and sockets. A fake code cannot be told from a real one until Discord has refused it. */
const MOST_AT_ONCE = 2000;
/** Discord does not say how soon it lists a user who has just joined. */
const JOINING_WAITS_MS = [300, 1000];

const instanceId = z.string().regex(/^\w[\w-]{0,199}$/);
const firstSignIn = z.object({ code: z.string().min(1).max(200), instanceId });
/** Discord's client gives no second code, so an expired session is renewed with the ticket from the first sign-in. */
const renewal = z.object({ ticket: z.string().max(1000), instanceId });

type ActivityUser = Pick<Player, "userId" | "name" | "language">;

/** Sign-in from inside Discord. The page sends a code and an instance id; the user and the server come from Discord. */
export function activitySignIn(settings: ActivitySettings, log: Logger): SignInMethod {
  const discord = new DiscordApi(settings);
  const ticketKey = createHash("sha256").update(`tickets ${settings.clientSecret}`).digest();
  const seenWithBot = new LRUCache<string, true>({ max: 5000, ttl: 60_000 });
  let inProgress = 0;

  async function instanceWith(userId: string, instanceId: string): Promise<Instance> {
    for (const waitMs of [0, ...JOINING_WAITS_MS]) {
      await sleep(waitMs);
      const instance = await discord.instance(instanceId);
      if (instance?.users.includes(userId)) return instance;
      if (!instance) break;
    }
    throw new Refusal(phrase("refusal-sign-in-absent"));
  }

  /** As in chat, a server that does not have the bot is treated like a DM. */
  async function playerIn(instanceId: string, visitor: ActivityUser): Promise<Player> {
    const guildId = (await instanceWith(visitor.userId, instanceId)).location.guild_id;
    const hasBot = guildId && (settings.hasBot?.(guildId) ?? seenWithBot.get(guildId));
    if (!guildId || hasBot === false) return visitor;
    // The nickname is skipped under load. A leaderboard looks up missing names later.
    if (hasBot && discord.isCrowded(guildId)) return { ...visitor, guildId, name: undefined };
    const member = await discord.member(guildId, visitor.userId);
    if (!member) return visitor;
    seenWithBot.set(guildId, true);
    return { ...visitor, guildId, name: member.nick ?? visitor.name };
  }

  async function signIn({ code, instanceId }: z.infer<typeof firstSignIn>): Promise<SignInResult> {
    const accessToken = await discord.exchange(code);
    const { id, global_name, username, locale } = await discord.user(accessToken);
    const visitor = { userId: id, name: global_name ?? username, language: locale };
    const player = await playerIn(instanceId, visitor);
    const ticket = new SignJWT({ visitor }).setProtectedHeader({ alg: "HS256" }).setAudience(instanceId);
    return { player, extra: { accessToken, ticket: await ticket.sign(ticketKey) } };
  }

  /** A ticket is valid only while Discord lists its user in the Activity instance for which it was issued. */
  async function renew({ ticket, instanceId }: z.infer<typeof renewal>): Promise<SignInResult> {
    const { payload } = await jwtVerify<{ visitor: ActivityUser }>(ticket, ticketKey, {
      audience: instanceId,
    }).catch(() => Promise.reject(new Refusal(phrase("refusal-sign-in-refused"))));
    return { player: await playerIn(instanceId, payload.visitor) };
  }

  function toRefusal(err: unknown): Refusal {
    if (err instanceof Refusal) return err;
    if (err instanceof WrongClientSecret) {
      log.error("Discord does not accept DISCORD_CLIENT_SECRET, so nobody can sign in to the Activity");
      return new Refusal(phrase("refusal-sign-in-secret"));
    }
    log.warn({ err }, "could not ask Discord who has opened the Activity");
    return new Busy();
  }

  return {
    name: "activity",
    settings: { clientId: discord.clientId },
    origins: [`https://${discord.clientId}.discordsays.com`],
    async enter(body) {
      const given = renewal.safeParse(body).data ?? firstSignIn.parse(body);
      if (inProgress >= MOST_AT_ONCE) throw new Busy();
      inProgress++;
      try {
        return await ("ticket" in given ? renew(given) : signIn(given));
      } catch (error) {
        throw toRefusal(error);
      } finally {
        inProgress--;
      }
    },
  };
}
