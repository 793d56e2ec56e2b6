import type { Day } from "../days/calendar.js";
import type { Result, ResultsPage } from "../results/leaderboards.js";
import type { Named } from "../results/names.js";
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
  readonly recap: { readonly results: ResultsPage<Named<Result>>; readonly streak: number } | undefined;
}

export interface ReminderNote {
  readonly userId: string;
  /** Of the DM, if it has been opened before. */
  readonly channelId: string | null;
  readonly day: Day;
  readonly number: number;
  readonly endsAt: number;
  readonly streak: number;
  /** Where to play it. A DM's own day may be another. */
  readonly server: { readonly guildId: string; readonly channelId: string | null } | undefined;
}

/**
 * Why a post did not go out whole: the channel is `gone`; the bot is `forbidden` to write there; the server's AutoMod
 * `blocked` it; Discord `refused` it for another reason; or it went out `plain`, for want of the right to attach or embed.
 */
export type PostProblem = "gone" | "forbidden" | "blocked" | "refused" | "plain";

/** After `unsure`, the message may or may not have arrived. All the others are certain. */
export type Delivery = "sent" | "unsure" | PostProblem;

export interface ReminderDelivery {
  /** Only `closed` is about this user: they take no DM from the bot. */
  readonly delivery: "sent" | "unsure" | "closed" | "too-fast" | "refused";
  readonly channelId: string | null;
}

/** How jobs reach Discord. */
export interface Courier {
  post(post: DailyPost): Promise<Delivery>;
  /** Whether this process has the server on one of its shards, and so knows the bot's rights there. */
  serves(guildId: string): boolean;
  /** Looks in the channel for this post: `absent` only if it is certainly not there. */
  findPost(post: DailyPost, since: number): Promise<Delivery | "absent">;
  remind(note: ReminderNote): Promise<ReminderDelivery>;
  /** What a user is called on a server, or in general if they have left it. It never rejects. */
  nameOf(guildId: string, userId: string): Promise<string | undefined>;
}
