import { sayIn } from "../text/languages.js";
import type { Audience, Reply } from "./reply.js";
import type { Request } from "./request.js";
import { lines } from "./text.js";

const LONGEST_CONTENT = 2000;

/** Runs with every answer. It updates the player's stored name, and tells them if closed DMs ended their reminder. */
export async function withNotices(
  { services: { names, reminders }, player }: Request<"names" | "reminders">,
  reply: Reply,
  audience: Audience,
): Promise<Reply> {
  await names.note(player);
  // The request has been carried out, so a failure here must not take the place of its answer.
  if (audience !== "private" || !(await reminders.hasEnded(player.userId).catch(() => false))) return reply;
  const isOnAgain = await reminders.isOn(player.userId).catch(() => false);
  const notice = sayIn(player.language)(isOnAgain ? "chat-reminder-ended-on-again" : "chat-reminder-ended");
  const content = lines(reply.content, notice);
  if (content.length > LONGEST_CONTENT) return reply;
  return {
    ...reply,
    content,
    async onSent() {
      await reply.onSent?.();
      await reminders.noteTold(player.userId);
    },
  };
}
