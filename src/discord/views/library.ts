import { type Listing, MOST_PUZZLES } from "../../services/admin/library.js";
import { dateOf } from "../../services/days/calendar.js";
import type { Request, Suggestion } from "../command.js";
import { ACCENT, type Reply } from "../reply.js";
import { plain } from "../text.js";

const EMBED_CHARACTERS = 4096;

function details({ difficulty, scheduledFor, removed }: Listing): string {
  const parts = [
    difficulty ?? "unrated",
    scheduledFor !== undefined && `daily on ${dateOf(scheduledFor)}`,
    removed && "removed",
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Autocomplete for a server's puzzles. */
export async function suggestPuzzles(
  { services, player }: Request,
  typed: string,
  withRemoved = false,
): Promise<Suggestion[]> {
  if (!player.guildId) return [];
  return (await services.library.list(player.guildId, { withRemoved }))
    .filter(({ title }) => title.toLowerCase().includes(typed.trim().toLowerCase()))
    .map((listing) => ({ name: `${listing.title} · ${details(listing)}`, value: listing.id }));
}

export function libraryReply(listings: readonly Listing[]): Reply {
  if (listings.length === 0)
    return { content: "This server has no puzzles of its own yet. Add one with `/puzzle upload`." };
  const title = "This server's puzzles";
  const footer = { text: `${listings.length} of at most ${MOST_PUZZLES}` };
  const description = listings
    .map((listing) => `**${plain(listing.title)}** · ${details(listing)}`)
    .join("\n");
  if (description.length <= EMBED_CHARACTERS)
    return { embeds: [{ color: ACCENT, title, description, footer }] };
  const text = listings.map((listing) => `${listing.title} · ${details(listing)}\n`).join("");
  return { content: title, files: [{ name: "puzzles.txt", bytes: Buffer.from(text), alt: title }] };
}
