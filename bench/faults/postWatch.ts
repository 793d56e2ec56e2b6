import { customId } from "../../src/discord/customId.js";
import type { Random } from "../../src/game/random.js";
import { DEFAULT_LIMITS } from "../../src/playground/discord/limits.js";
import type { Message } from "../../src/playground/standIn.js";
import { utcDay } from "../../src/services/days/calendar.js";
import type { Rig, Server } from "./rig.js";

export const LONGEST_DELAY_MS = 400;
/** More than one life of the bot takes to send a post. */
const NONCE_MARGIN_MS = 45_000;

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
  }

  /** Whether every server has its post, and the bot has come back to each that was in doubt. */
  isSettled(lines: readonly string[]): boolean {
    const hasPost = (server: Server): boolean => this.todaysPosts(server).length > 0;
    return this.servers.every(hasPost) && [...this.inDoubt].every((server) => isLogged(server, lines));
  }

  /** Keeps the coming posts in flight: each is slow, or lands and is never answered, or never lands. */
  hinder(): void {
    const { discord } = this.rig;
    for (const server of this.servers.filter((one) => this.todaysPosts(one).length === 0)) {
      const target = { route: "post", path: server.general.id } as const;
      const mischief = this.random.pick(["slow", "unanswered", "unanswered", "lost"]);
      if (mischief === "slow")
        discord.injectFault({ ...target, delayMs: this.random.int(1, LONGEST_DELAY_MS) });
      if (mischief === "unanswered") discord.injectFault({ ...target, answer: "500-after" });
      if (mischief !== "slow") discord.injectFault({ ...target, answer: "hang" });
    }
    // With the channel's history hidden, only the nonce stands between a post in doubt and a second one.
    for (const server of this.inDoubt) {
      const age = this.rig.now() - this.todaysPosts(server)[0]!.createdAt;
      if (age > DEFAULT_LIMITS.nonceMs - NONCE_MARGIN_MS) continue;
      discord.denyBot(server.general, ["ReadMessageHistory"]);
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
    for (const { general } of this.blinded) this.rig.discord.denyBot(general, []);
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
