import type { Race } from "./challenge/race.js";
import type { Crowning } from "./champion/crowns.js";
import type { Day } from "./daily/calendar.js";
import type { Result, ResultsPage } from "./leaderboard/leaderboards.js";
import type { Named } from "./leaderboard/names.js";
import type { Streaks } from "./leaderboard/streaks.js";
import type { MessageAddress } from "./liveMessages/liveMarks.js";
import type { StoredPuzzle } from "./play/puzzleStore.js";

export interface DailyPost {
  readonly guildId: string;
  readonly roleId: string | null;
  readonly day: Day;
  readonly number: number;
  readonly stored: StoredPuzzle;
  /** Undefined once the day is over. */
  readonly endsAt: number | undefined;
  readonly language?: string | undefined;
  /** Of the day before. A server's first post has none, unless somebody had played. */
  readonly recap: Recap | undefined;
  /** In the first post of a month, if anybody won a daily in the last. */
  readonly crowning?: Crowning | undefined;
  /** Absent until somebody has begun the puzzle, once its day is over, and where an admin has turned it off. */
  readonly soFar?: SoFar | undefined;
}

export interface Destination {
  readonly channelId: string;
  /** Discord drops a post that repeats, within minutes, one of the same day and version. */
  readonly version: number;
}

export interface Recap {
  readonly results: ResultsPage<Named<Result>>;
  readonly streak: number;
  /** Whether a freeze covered the day for the server. */
  readonly isFrozen: boolean;
}

export interface SoFar {
  readonly results: ResultsPage<Named<Result>>;
  /** The first few of those who are still playing. */
  readonly playing: readonly Named<{ readonly userId: string }>[];
  /** How many winners have each number of points, from 1 on. */
  readonly byPoints: readonly number[];
}

export interface ReminderNote {
  readonly userId: string;
  /** Of the DM, if it has been opened before. */
  readonly channelId: string | null;
  readonly day: Day;
  readonly number: number;
  readonly endsAt: number;
  readonly streak: number;
  readonly freezes: Pick<Streaks, "freezes" | "frozenDays">;
  readonly language?: string | undefined;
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

/** After `ended` no edit will ever work. After `failed` a later one may. */
export type EditOutcome = "edited" | "ended" | "failed";

/** How each kind of live message is shown. A new kind adds its facts here, and its view in `RestSender`. */
export type LiveContent =
  | { readonly kind: "post"; readonly post: DailyPost }
  | { readonly kind: "moved"; readonly language: string | undefined }
  | { readonly kind: "challenge"; readonly race: Race };

export interface MemberInfo {
  readonly name: string;
  readonly roleIds: readonly string[];
}

/** What the features ask Discord about a server. */
export interface Directory {
  /** Those of up to 100 users who are on the server. Rejects if Discord does not answer. */
  find(guildId: string, userIds: string[]): Promise<ReadonlyMap<string, MemberInfo>>;
  /** Undefined if Discord does not say. */
  hasMessage(message: MessageAddress): Promise<boolean | undefined>;
}

/** Why the champion's role cannot be given. */
export type RoleProblem =
  "gone" | "managed" | "has-rights" | "opens-channels" | "hidden-channels" | "bot-cannot" | "admin-cannot";

export interface RoleChoice {
  readonly roleId: string;
  /** Null if they have deleted their data. */
  readonly adminId: string | null;
  /** The role that the bot made for this server's champions, if any. */
  readonly madeRoleId: string | null;
}

/** Each call rejects if Discord does not answer. */
export interface Roles {
  problemWith(guildId: string, choice: RoleChoice): Promise<RoleProblem | undefined>;
  /** Both return false if the bot is not allowed to. */
  give(guildId: string, userId: string, roleId: string): Promise<boolean>;
  take(guildId: string, userId: string, roleId: string): Promise<boolean>;
}

/** What jobs need from Discord. */
export interface DiscordSender {
  /** `onPosted` gets the message's id, if it arrived. */
  post(post: DailyPost, to: Destination, onPosted: (messageId: string) => void): Promise<Delivery>;
  edit(message: MessageAddress, content: LiveContent): Promise<EditOutcome>;
  readonly roles: Roles;
  readonly directory: Directory;
  /** Counts the connections to Discord. Undefined while there is none. */
  readonly session: number | undefined;
  /** The part of all shards that this process has, from 0 to 1. */
  readonly share: number;
  /** Whether this process has the server on one of its shards, and so knows the bot's rights there. */
  serves(guildId: string): boolean;
  /** Looks in the channel for this post: `absent` only if it is certainly not there. */
  findPost(
    post: { channelId: string; day: Day },
    since: number,
    onPosted: (messageId: string) => void,
  ): Promise<Delivery | "absent">;
  remind(note: ReminderNote): Promise<ReminderDelivery>;
}
