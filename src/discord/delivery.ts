import type { PermissionsBitField } from "discord.js";
import type { Say } from "../text/say.js";
import { fitted, textOnly } from "./fallback.js";
import { type Links, withLinksAs } from "./links.js";
import type { Audience, Reply } from "./reply.js";
import type { Responder } from "./responder.js";
import { lines } from "./text.js";

/** Sends the reply, or failing that its text alone. Rejects with the first error unless the reply arrived whole. */
export async function deliver(
  responder: Responder,
  reply: Reply,
  audience: Audience,
  permissions: Readonly<PermissionsBitField>,
  say: Say,
  links: Links,
): Promise<void> {
  const arrives = async (words: Reply): Promise<boolean> =>
    responder.canAnswer &&
    responder.send(words, "private").then(
      () => true,
      () => false,
    );
  try {
    await links.send(fitted(reply, permissions, say), (whole) => responder.send(whole, audience));
  } catch (error) {
    const { content, rows } = textOnly(withLinksAs("none", reply), say);
    const notTaken = say("chat-not-taken");
    if (await arrives({ content: lines(`⚠️ ${notTaken}`, content), rows })) await reply.onSent?.();
    else await Promise.all([reply.onLost?.(), arrives({ content: notTaken })]);
    throw error;
  }
  await reply.onSent?.(responder.publicMessageId);
}
