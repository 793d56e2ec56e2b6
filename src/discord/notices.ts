import type { Player } from "../services/context.js";
import type { Services } from "../services/services.js";
import type { Audience, Reply } from "./reply.js";
import { lines } from "./text.js";

const LONGEST_CONTENT = 2000;
const REMINDER_ENDED = "🔕 I could not send you a DM, so your reminder was ended.";
const HOW_TO_RESUME = "Allow DMs from this server, and turn it on again with /remind.";

/** What goes with any answer: the player's name is kept up to date, and they hear what no DM could tell them. */
export async function withNotices(
  { names, reminders }: Services,
  player: Player,
  reply: Reply,
  audience: Audience,
): Promise<Reply> {
  await names.note(player);
  // The request has been carried out, so a failure here must not take the place of its answer.
  if (audience !== "private" || !(await reminders.hasEnded(player.userId).catch(() => false))) return reply;
  const isOnAgain = await reminders.isOn(player.userId).catch(() => false);
  const advice = isOnAgain ? "It is on again now: see that you allow DMs from this server." : HOW_TO_RESUME;
  const content = lines(reply.content, `${REMINDER_ENDED} ${advice}`);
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
