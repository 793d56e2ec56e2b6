import { PermissionFlagsBits } from "discord.js";
import type { AllowedMentions, MessageBody } from "./messageRules.js";
import { grantedToBot } from "./permissions.js";
import type { Channel } from "./world.js";

/** What may be mentioned when a request has no `allowed_mentions`. */
const DEFAULTS: Record<"post" | "response", AllowedMentions> = {
  post: { parse: ["users", "roles", "everyone"] },
  response: { parse: ["users"] },
};

/** The ids of the roles that a request mentions. Without `content` it has no say, and the old ones stay. */
export function mentionedRoles(
  channel: Channel,
  { content, allowed_mentions }: MessageBody,
  kind: keyof typeof DEFAULTS,
): string[] | undefined {
  if (content === undefined) return undefined;
  const allowed = allowed_mentions ?? DEFAULTS[kind];
  const mayMentionAll = grantedToBot(channel) & PermissionFlagsBits.MentionEveryone;
  return (channel.guild?.roles ?? [])
    .filter(({ id, mentionable }) => content?.includes(`<@&${id}>`) && (mentionable || mayMentionAll))
    .map(({ id }) => id)
    .filter((id) => allowed.parse?.includes("roles") || allowed.roles?.includes(id));
}
