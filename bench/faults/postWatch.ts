import { PermissionFlagsBits } from "discord.js";
import { customId } from "../../src/discord/customId.js";
import { utcDay } from "../../src/features/daily/calendar.js";
import { DEFAULT_LIMITS } from "../../src/playground/discord/limits.js";
import type { Message } from "../../src/playground/standIn.js";
import type { Random } from "../../src/rules/random.js";
import type { Rig, Server } from "./rig.js";

export const LONGEST_DELAY_MS = 400;
/** More than the bot takes from its login to its first posts. */
const NONCE_MARGIN_MS = 30_000;
const LOGIN_MS = 120_000;

function isLogged({ id }: Server, lines: readonly string[]): boolean {
  return lines.some((line) => line.includes(id) && line.includes('"delivery":"sent"'));
}

/** The servers that get a daily post, Discord's mischief with those posts, and what came of it. */
export class PostWatch {
  readonly counts = { posts: 0, landedUnheard: 0, foundBySearch: 0, droppedByNonce: 0 };
  private readonly servers: Server[] = [];
  /** Their post has landed, and the bot has not said so. */
  private inDoubt = new Set<Server>();
  private readonly known = new Set<string>();
  private readonly blinded = new Set<Server>();

  constructor(
    private readonly rig: Rig,
    private readonly random: Random,
  ) {}

  /** A server counts once its admin has been told that it is set up. */
  async setUpServer(): Promise<void> {
    const { discord } = this.rig;
    const server = discord.addGuild();
    const admin = discord.addPlayer(server.general, { admin: true });
    await admin.command("setup", { channel: server.general });
    this.servers.push(server);
    this.hinderPost(server);
  }

  /** Whether every server has its post, and the bot has come back to each that was in doubt. */
  isSettled(lines: readonly string[]): boolean {
    return (
      this.servers.every((server) => this.hasPost(server)) &&
      [...this.inDoubt].every((server) => isLogged(server, lines))
    );
  }

  /** Keeps the coming posts in flight: each is slow, or lands and is never answered, or never lands. */
  hinder(): void {
    for (const server of this.servers.filter((one) => !this.hasPost(one))) this.hinderPost(server);
  }

  /** Gives a probe of whether the posts that are due now, and will never be answered, have landed. */
  watchLandings(): () => boolean {
    const awaited = this.servers.filter((server) => this.isNeverAnswered(server));
    return () => awaited.every((server) => this.hasPost(server));
  }

  /**
   * Empties the history of channels whose post is fresh and in doubt, so that only the nonce stands between it and
   * a second one. This comes just after the next login, and the bot is not told: it would not post if it knew.
   */
  async hideHistory(): Promise<void> {
    const { discord } = this.rig;
    const { identifies } = discord.counts;
    await discord.waitFor(() => discord.counts.identifies > identifies, "a login", LOGIN_MS);
    for (const server of this.inDoubt) {
      const age = this.rig.now() - this.todaysPosts(server)[0]!.createdAt;
      if (age > DEFAULT_LIMITS.nonceMs - NONCE_MARGIN_MS) continue;
      server.general.deniedToBot = PermissionFlagsBits.ReadMessageHistory;
      this.blinded.add(server);
    }
  }

  /** After a life of the bot, given its log. */
  takeStock(lines: readonly string[]): void {
    const isSettled = (server: Server): boolean => isLogged(server, lines);
    for (const server of [...this.inDoubt].filter(isSettled)) {
      this.counts[this.blinded.has(server) ? "droppedByNonce" : "foundBySearch"]++;
    }
    const landed = this.servers.filter((server) => this.isNew(this.todaysPosts(server)[0]));
    this.counts.posts += landed.length;
    this.counts.landedUnheard += landed.filter((server) => !isSettled(server)).length;
    this.inDoubt = new Set([...this.inDoubt, ...landed].filter((server) => !isSettled(server)));

    this.rig.discord.clearFaults();
    for (const { general } of this.blinded) general.deniedToBot = 0n;
    this.blinded.clear();
  }

  /** A new day leaves the doubts of the last one behind. */
  forgetDoubts(): void {
    this.inDoubt.clear();
  }

  postedTwice(): string[] {
    return this.problems("was posted twice", (posts) => posts > 1);
  }

  unposted(): string[] {
    return this.problems("was never posted", (posts) => posts === 0);
  }

  private hinderPost(server: Server): void {
    const { discord } = this.rig;
    const target = { route: "post", path: server.general.id } as const;
    if (this.isNeverAnswered(server)) {
      // discord.js repeats the request after the 500.
      discord.injectFault({ ...target, answer: "500-after" });
      discord.injectFault({ ...target, answer: "hang" });
    } else {
      const delayMs = this.random.int(1, LONGEST_DELAY_MS);
      discord.injectFault({ ...target, ...this.random.pick([{ delayMs }, { answer: "hang" as const }]) });
    }
  }

  private isNeverAnswered(server: Server): boolean {
    return this.servers.indexOf(server) % 2 === 0;
  }

  private hasPost(server: Server): boolean {
    return this.todaysPosts(server).length > 0;
  }

  private problems(what: string, isWrong: (posts: number) => boolean): string[] {
    return this.servers
      .filter((server) => isWrong(this.todaysPosts(server).length))
      .map(({ id }) => `server ${id}: the daily of day ${utcDay(this.rig.now())} ${what}`);
  }

  private isNew(post: Message | undefined): boolean {
    if (!post || this.known.has(post.id)) return false;
    this.known.add(post.id);
    return true;
  }

  private todaysPosts({ general }: Server): Message[] {
    const id = customId("play", utcDay(this.rig.now()));
    return this.rig.discord
      .messagesIn(general)
      .filter(({ buttons }) => buttons.some(({ custom_id }) => custom_id === id));
  }
}
