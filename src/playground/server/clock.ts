import { EventEmitter } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { DAY_MS } from "../../features/daily/calendar.js";

/**
 * Real time plus the days that the user has skipped, so that a streak or a scheduled puzzle can be tried in one
 * sitting. The days are kept in `file`, since the bot's database must never see time run backward.
 */
export class PlaygroundClock extends EventEmitter<{ skipped: [] }> {
  #daysAhead: number;

  constructor(private readonly file?: string) {
    super();
    const stored = file && existsSync(file) ? Number(readFileSync(file, "utf8")) : 0;
    this.#daysAhead = Number.isFinite(stored) ? stored : 0;
  }

  readonly now = (): number => Date.now() + Math.round(this.#daysAhead * DAY_MS);

  skipDay(): void {
    this.skip(DAY_MS);
  }

  skip(ms: number): void {
    const daysAhead = this.#daysAhead + ms / DAY_MS;
    if (this.file) {
      mkdirSync(dirname(this.file), { recursive: true });
      writeFileSync(this.file, `${daysAhead}\n`);
    }
    this.#daysAhead = daysAhead;
    this.emit("skipped");
  }
}
