import type { Audience, Reply } from "./reply.js";
import type { Request } from "./request.js";
import { lines, plain } from "./text.js";

const LONGEST_CONTENT = 2000;

/** Adds to a private answer what the player has yet to be told. */
export async function withNotice(
  { services: { notices }, player }: Request<"notices">,
  reply: Reply,
  audience: Audience,
): Promise<Reply> {
  const notice = audience === "private" ? await notices.next(player) : undefined;
  const content = lines(reply.content, notice && plain(notice.text));
  if (!notice || content.length > LONGEST_CONTENT) return reply;
  return {
    ...reply,
    content,
    async onSent() {
      await reply.onSent?.();
      await notice.markTold();
    },
  };
}
