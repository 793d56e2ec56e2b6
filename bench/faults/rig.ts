import { existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../src/packageRoot.js";
import { type Guild, type GuildChannel, StandIn, type StandInOptions } from "../../src/playground/standIn.js";
import { BotProcess } from "../support/botProcess.js";
import { until } from "./until.js";
import type { Ailment } from "./unwellSolver.js";

/** A Monday, whose daily is the quickest to make, far from the turn of the day. */
export const BEGINNING = Date.parse("2027-01-04T01:00Z");

const HOLDING_MS = 50_000;

/** Node's arguments that load these modules of this folder first. */
export function preloads(...names: string[]): string[] {
  return names.map((name) => `--import=${pathToFileURL(packagePath(`dist/bench/faults/${name}.js`))}`);
}

export type Server = Guild & { readonly general: GuildChannel };

export interface StartOptions {
  readonly settings?: Readonly<Record<string, string>>;
  /** Lets `afflict` reach the solver. */
  readonly unwell?: boolean;
}

/** A stand-in, a folder and a clock, on which one bot process after another can be run. */
export class Rig {
  readonly folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  readonly databasePath = join(this.folder, "data", "hexasort.db");
  readonly bots: BotProcess[] = [];

  static async open(options: StandInOptions = {}): Promise<Rig> {
    const clock = { shiftMs: BEGINNING - Date.now() };
    return new Rig(await StandIn.start({ ...options, now: () => Date.now() + clock.shiftMs }), clock);
  }

  private constructor(
    readonly discord: StandIn,
    private readonly clock: { shiftMs: number },
  ) {}

  now(): number {
    return Date.now() + this.clock.shiftMs;
  }

  /** Only while no bot runs: a process keeps the clock that it was started with. */
  passTime(ms: number): void {
    this.clock.shiftMs += ms;
  }

  start({ settings = {}, unwell = false }: StartOptions = {}): BotProcess {
    const bot = new BotProcess({
      folder: this.folder,
      settings: {
        DISCORD_TOKEN: this.discord.token,
        DISCORD_API_URL: this.discord.apiUrl,
        CLOCK_SHIFT_MS: String(this.clock.shiftMs),
        SECRET_SEED: "rig",
        ...settings,
      },
      nodeArguments: preloads("shiftedClock", "fixedSecret", ...(unwell ? ["unwellSolver"] : [])),
    });
    this.bots.push(bot);
    return bot;
  }

  /** Sets how the solver fares with the puzzle of this title. */
  afflict(title: string, ailment: Ailment): void {
    const path = join(this.folder, title);
    rmSync(`${path}.held`, { force: true });
    // A worker must never read half of it.
    writeFileSync(`${path}.next`, ailment);
    renameSync(`${path}.next`, `${path}.ailment`);
  }

  /** Resolves once a worker thread is `held` by the puzzle of this title. */
  async isHolding(title: string): Promise<void> {
    if (!(await until(() => existsSync(join(this.folder, `${title}.held`)), HOLDING_MS)))
      throw new Error(`No worker took up ${title}`);
  }

  async close(): Promise<void> {
    await Promise.all(this.bots.map((bot) => bot.stop("SIGKILL")));
    await this.discord.close();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
