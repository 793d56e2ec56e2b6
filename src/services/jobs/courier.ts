import type { Day } from "../days/calendar.js";
import type { ResultsPage } from "../results/leaderboards.js";
import type { StoredPuzzle } from "../shelf.js";

export interface DailyPost {
  readonly guildId: string;
  readonly channelId: string;
  readonly roleId: string | null;
  readonly day: Day;
  readonly number: number;
  readonly stored: StoredPuzzle;
  readonly endsAt: number;
  /** Of the day before. A server's first post has none, unless somebody had played. */
  readonly recap: { readonly results: ResultsPage; readonly streak: number } | undefined;
}

export interface ReminderNote {
  readonly userId: string;
  readonly day: Day;
  readonly number: number;
  readonly endsAt: number;
  readonly streak: number;
  /** Where to play it. A DM's own day may be another. */
  readonly server: { readonly guildId: string; readonly channelId: string | null } | undefined;
}

/** `gone` and `forbidden` are certain. After `unsure`, the message may or may not have arrived. */
export type Delivery = "sent" | "gone" | "forbidden" | "unsure";

/** How jobs reach Discord. */
export interface Courier {
  post(post: DailyPost): Promise<Delivery>;
  /** Whether this process has the server on one of its shards, and so knows the bot's rights there. */
  serves(guildId: string): boolean;
  /** Looks in the channel for this post: `absent` only if it is certainly not there. */
  findPost(post: DailyPost, since: number): Promise<Delivery | "absent">;
  remind(note: ReminderNote): Promise<Delivery>;
}
