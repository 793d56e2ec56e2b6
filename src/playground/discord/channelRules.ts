import type { UploadedFiles } from "./message.js";
import { embedTexts, type MessageBody } from "./messageRules.js";
import { grantedToBot } from "./permissions.js";
import { restError } from "./restError.js";
import { type Channel, permissionBits } from "./world.js";

/** Checks permissions and AutoMod, which apply to both posts and interaction responses. Throws `RestError`. */
export function checkChannelRules(
  channel: Channel,
  body: MessageBody,
  uploads: UploadedFiles,
  ephemeral: boolean,
): void {
  const embeds = body.embeds ?? [];
  const needed =
    permissionBits(embeds.length > 0 ? ["EmbedLinks"] : []) |
    permissionBits(uploads.size > 0 ? ["AttachFiles"] : []);
  if (needed & ~grantedToBot(channel)) throw restError("missingPermissions");
  const blocked = channel.guild?.blocked;
  if (blocked && !ephemeral && blocked.test([body.content, ...embeds.flatMap(embedTexts)].join("\n")))
    throw restError("autoMod");
}
