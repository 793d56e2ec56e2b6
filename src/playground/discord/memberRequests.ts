import { z } from "zod";
import { memberPayload } from "./userPayloads.js";
import type { World } from "./world.js";

const MOST_MEMBERS = 100;
const MOST_NONCE_BYTES = 32;
const KEPT_REQUESTS = 20_000;

const request = z.object({
  guild_id: z.string(),
  user_ids: z.union([z.array(z.string()), z.string().transform((id) => [id])]).default([]),
  nonce: z.unknown().optional(),
});

export interface MemberRequest {
  readonly guildId: string;
  /** Empty if the bot asked for the whole list, or by name. */
  readonly userIds: readonly string[];
}

/** The gateway's Request Guild Members, for a bot without the members intent. */
export class MemberRequests {
  /** The latest requests, whether or not they were answered. */
  readonly recorded: MemberRequest[] = [];
  /** How many of the next requests get no answer. */
  toDrop = 0;

  constructor(private readonly world: World) {}

  /** The data of the GUILD_MEMBERS_CHUNK. The gateway has no way to refuse, so a bad request just gets none. */
  answer(data: unknown, isOnShard: (guildId: string) => boolean): object | undefined {
    const { guild_id, user_ids, nonce } = request.parse(data);
    if (this.recorded.push({ guildId: guild_id, userIds: user_ids }) > KEPT_REQUESTS) this.recorded.shift();
    if (this.toDrop > 0 && this.toDrop--) return undefined;
    const guild = this.world.guilds.get(guild_id);
    if (!guild?.hasBot || !guild.available || !isOnShard(guild_id) || user_ids.length === 0) return undefined;

    const ids = [...new Set(user_ids)].slice(0, MOST_MEMBERS);
    const members = ids.flatMap((id) => this.world.member(guild, id) ?? []);
    return {
      guild_id,
      members: members.map((user) => memberPayload(user, guild)),
      not_found: ids.filter((id) => !this.world.member(guild, id)),
      chunk_index: 0,
      chunk_count: 1,
      ...(typeof nonce === "string" && Buffer.byteLength(nonce) <= MOST_NONCE_BYTES && { nonce }),
    };
  }
}
