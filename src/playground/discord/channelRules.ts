import { apiError } from "./apiError.js";
import type { Uploads } from "./message.js";
import { embedTexts, type MessageBody } from "./messageRules.js";
import { botPermissions, type Channel, permissionBits } from "./world.js";

/** What a server asks of any message of the bot's, a post or an answer. Throws `ApiError`. */
export function checkChannelRules(
  channel: Channel,
  body: MessageBody,
  uploads: Uploads,
  ephemeral: boolean,
): void {
  const embeds = body.embeds ?? [];
  const needed =
    permissionBits(embeds.length > 0 ? ["EmbedLinks"] : []) |
    permissionBits(uploads.size > 0 ? ["AttachFiles"] : []);
  if (needed & ~botPermissions(channel)) throw apiError("missingPermissions");
  const blocked = channel.guild?.blocked;
  if (blocked && !ephemeral && blocked.test([body.content, ...embeds.flatMap(embedTexts)].join("\n")))
    throw apiError("autoMod");
}
