import { existsSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { InteractionFailed } from "../../src/playground/standIn.js";
import { type Random, seededRandom } from "../../src/rules/random.js";
import { JOB_LOCK_MS } from "../../src/runtime/jobs/queue.js";
import type { BotProcess } from "../support/botProcess.js";
import { audit, isMigrated } from "./audit.js";
import { Gamer, type Sighting } from "./gamer.js";
import { LONGEST_DELAY_MS, PostWatch } from "./postWatch.js";
import { Rig, type Server } from "./rig.js";
import { until } from "./until.js";

const PLAYERS = 6;
const KILLS_A_DAY = 25;
const PATIENCE_MS = 60_000;
const ANSWERS_A_LIFE = [60, 200] as const;
/** Past a job's lock and within its nonce's life; past both. */
const PAST_LOCK_MS = [JOB_LOCK_MS + 1000, JOB_LOCK_MS + 1000, 600_000];
/** In turn, so that a short run meets each. The first sets up servers to post to. */
const MOMENTS = ["playing", "posting", "starting", "playing", "playing"] as const;

type Moment = (typeof MOMENTS)[number] | "migrating";

export interface KillReport {
  readonly kills: Record<Moment, number>;
  /** Of the kills aimed at the migration, those that came before its commit. */
  readonly migrationsCut: number;
  /** Interactions that a kill left unanswered. */
  readonly cutOff: number;
  readonly sightings: readonly Sighting[];
  readonly posts: PostWatch["counts"];
  readonly violations: readonly string[];
}

/** The seed fixes the moments and the players' choices. Where exactly a kill lands is up to the machine. */
export async function killRun(kills: number, seed: string): Promise<KillReport> {
  // Deadlines have their own tests. Here a slow machine must not pass for a fault.
  const rig = await Rig.open({
    record: false,
    limits: { acknowledgeMs: PATIENCE_MS, finishMs: PATIENCE_MS },
  });
  try {
    return await new KillRun(rig, seed).run(kills);
  } finally {
    await rig.close();
  }
}

class KillRun {
  private readonly kills = { migrating: 0, starting: 0, posting: 0, playing: 0 };
  private readonly sightings: Sighting[] = [];
  private readonly violations = new Set<string>();
  private readonly random: Random;
  private readonly posts: PostWatch;
  private readonly homes: Server[];
  private readonly gamers: Gamer[];
  private migrationsCut = 0;
  private cutOff = 0;
  private players = 0;
  private startUpMs = 0;
  private untilCommitMs = 0;

  constructor(
    private readonly rig: Rig,
    private readonly seed: string,
  ) {
    this.random = seededRandom(seed);
    this.posts = new PostWatch(rig, seededRandom(`${seed} posts`));
    this.homes = [rig.discord.addGuild(), rig.discord.addGuild()];
    this.gamers = Array.from({ length: PLAYERS }, () => this.newGamer());
  }

  async run(total: number): Promise<KillReport> {
    const migrationKills = Math.ceil(total / 10);
    for (let kill = 0; kill < migrationKills; kill++) await this.killMigration(kill % 2 === 0);
    for (let kill = migrationKills + 1; kill <= total; kill++) {
      await this.killAt(MOMENTS[(kill - migrationKills - 1) % MOMENTS.length]!);
      if (kill % KILLS_A_DAY === 0 || kill === total) await this.endDay();
    }
    const { kills, migrationsCut, cutOff, sightings } = this;
    const violations = [...this.violations];
    return { kills, migrationsCut, cutOff, sightings, posts: this.posts.counts, violations };
  }

  /**
   * Nothing shows on disk until the migration commits. So one kill comes as the commit is written, and the next
   * somewhat sooner after the file is opened. A database that is half made is left for the next start.
   */
  private async killMigration(isAtCommit: boolean): Promise<void> {
    const path = this.rig.databasePath;
    if (isMigrated(path)) rmSync(dirname(path), { recursive: true });
    // SQLite makes this index of its log anew as it opens the file.
    rmSync(`${path}-shm`, { force: true });
    const bot = this.rig.start();
    await until(() => existsSync(`${path}-shm`), PATIENCE_MS, 1);
    const opened = performance.now();
    if (isAtCommit) {
      await until(() => statSync(`${path}-wal`).size > 0, PATIENCE_MS, 1);
      this.untilCommitMs = performance.now() - opened;
    } else await sleep((this.untilCommitMs * this.random.int(50, 100)) / 100);
    await this.kill(bot, "migrating");
    if (!isMigrated(path)) this.migrationsCut++;
  }

  private async killAt(moment: Moment): Promise<void> {
    this.rig.passTime(this.random.pick(moment === "posting" ? PAST_LOCK_MS : [0, ...PAST_LOCK_MS]));
    this.posts.hinder();
    const began = performance.now();
    const bot = this.rig.start();
    if (moment === "starting") {
      await sleep((this.startUpMs * this.random.int(0, 100)) / 100);
      return this.kill(bot, moment);
    }
    await Promise.all([this.posts.hideHistory(), bot.ready()]);
    this.startUpMs = performance.now() - began;

    const haveLanded = this.posts.watchLandings();
    const life = new AbortController();
    const crowd = [
      ...this.gamers.map((_, seat) => this.play(seat, life.signal)),
      this.expectingKill(this.posts.setUpServer().then(() => this.posts.setUpServer())),
    ];
    const target = this.sightings.length + this.random.int(...ANSWERS_A_LIFE);
    const isTime = moment === "posting" ? haveLanded : (): boolean => this.sightings.length >= target;
    if (!(await until(isTime, PATIENCE_MS))) this.violations.add(`${moment} stalled`);
    await sleep(this.random.int(0, 50));
    life.abort();
    await this.kill(bot, moment);
    await Promise.all(crowd);
  }

  private async kill(bot: BotProcess, moment: Moment): Promise<void> {
    this.kills[moment]++;
    if ((await bot.stop("SIGKILL")) !== null)
      this.violations.add(`the bot ended by itself: ${bot.lines.at(-1)}`);
    // What it had sent still arrives.
    await sleep(moment === "migrating" ? 0 : LONGEST_DELAY_MS);
    this.rig.discord.abandonInteractions();
    this.check(bot);
  }

  /** One life in peace, after which no post may be missing. */
  private async endDay(): Promise<void> {
    this.rig.passTime(HOUR_MS);
    const bot = await this.rig.start().ready();
    await until(() => this.posts.isSettled(bot.lines), PATIENCE_MS, 50);
    if ((await bot.stop()) !== 0) this.violations.add("SIGTERM did not end the bot with code 0");
    this.check(bot);
    for (const problem of this.posts.unposted()) this.violations.add(problem);
    this.posts.forgetDoubts();
    this.rig.passTime(DAY_MS - (this.rig.now() % DAY_MS) + HOUR_MS);
  }

  private check(bot: BotProcess): void {
    this.posts.takeStock(bot.lines);
    const problems = [
      ...audit(this.rig.databasePath, this.sightings),
      ...this.posts.postedTwice(),
      ...bot.lines.filter((line) => !/^\{"level":"(info|warn)"/.test(line)).map((line) => `logged: ${line}`),
    ];
    for (const problem of problems) this.violations.add(problem);
  }

  /** Half go on with the board that they had, whose last press may or may not have been stored. */
  private async play(seat: number, life: AbortSignal): Promise<void> {
    if (this.random.int(0, 1) === 0) this.gamers[seat]!.closeBoard();
    while (!life.aborted) {
      if (this.gamers[seat]!.isDone) this.gamers[seat] = this.newGamer();
      if (!(await this.expectingKill(this.gamers[seat]!.step()))) return;
    }
  }

  private async expectingKill(action: Promise<unknown>): Promise<boolean> {
    try {
      await action;
      return true;
    } catch (error) {
      if (error instanceof InteractionFailed && error.reason === "abandoned") this.cutOff++;
      else this.violations.add(String(error));
      return false;
    }
  }

  private newGamer(): Gamer {
    const random = seededRandom(`${this.seed} player ${this.players++}`);
    const player = this.rig.discord.addPlayer(random.pick(this.homes).general);
    return new Gamer(player, random, (sighting) => this.sightings.push(sighting));
  }
}
