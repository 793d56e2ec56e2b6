import { dateOf } from "../../features/daily/calendar.js";
import { type Listing, MOST_PUZZLES } from "../../features/uploads/library.js";
import type { Difficulty } from "../../generate/difficulty.js";
import { difficultyPhrase } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import type { Suggestion } from "../command.js";
import { ACCENT, type Reply } from "../reply.js";
import type { Request } from "../request.js";
import { usersText } from "../usersText.js";

const EMBED_CHARACTERS = 4096;

function details(say: Say, { difficulty, scheduledFor, removed }: Listing): string {
  const parts = [
    difficulty ? say.value(difficultyPhrase(difficulty as Difficulty)) : say("server-unrated"),
    scheduledFor !== undefined && say("chat-library-date", { date: dateOf(scheduledFor) }),
    removed && say("chat-library-removed"),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Autocomplete for a server's puzzles. */
export async function suggestPuzzles(
  { services, player, say = sayIn(player.language) }: Request,
  typed: string,
  withRemoved = false,
): Promise<Suggestion[]> {
  if (!player.guildId) return [];
  return (await services.library.list(player.guildId, { withRemoved }))
    .filter(({ title }) => title.toLowerCase().includes(typed.trim().toLowerCase()))
    .map((listing) => ({ name: `${listing.title} · ${details(say, listing)}`, value: listing.id }));
}

export function libraryReply(listings: readonly Listing[], say: Say): Reply {
  if (listings.length === 0) return { content: say("chat-library-empty") };
  const title = say("chat-library-title");
  const footer = { text: say("chat-library-count", { count: listings.length, most: MOST_PUZZLES }) };
  const description = listings
    .map((listing) => `**${usersText(listing.title)}** · ${details(say, listing)}`)
    .join("\n");
  if (description.length <= EMBED_CHARACTERS)
    return { embeds: [{ color: ACCENT, title, description, footer }] };
  const text = listings.map((listing) => `${listing.title} · ${details(say, listing)}\n`).join("");
  return { content: title, files: [{ name: "puzzles.txt", bytes: Buffer.from(text), alt: title }] };
}
