import { advance, type Progress, replay } from "../../../game/log.js";
import { IllegalMove } from "../../../game/position.js";
import { puzzleFromFile } from "../../../game/puzzleFile.js";
import { type Phrase, phrase } from "../../../text/say.js";
import type { Deed, SentGame } from "../../api.js";
import { ApiError, type Call } from "../call.js";
import { recall, remember } from "../storage.js";
import { foresee, isRecordOf } from "./deeds.js";

/** Starting a request takes a slow phone half a frame, which the move needs in order to show. */
const SHOW_FIRST_MS = 40;
const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 5000;

/** Deeds that the server has not confirmed, and the revision that they follow. */
interface Outbox {
  readonly revision: number;
  readonly deeds: readonly Deed[];
}

/**
 * A game as the page has it: what the server has stored, and after that the deeds that are still on their way. They go
 * one at a time, each naming the revision that it follows, so one that is sent twice is taken once. The server's log
 * then tells whether it was this deed that was taken, or one from chat or another tab.
 */
export class LiveGame {
  /** What the server has stored. */
  stored: Progress;
  /** The same, and the waiting deeds. */
  shown: Progress;
  waiting: readonly Deed[] = [];
  /** Why requests fail for now. They are being tried again. */
  trouble: ApiError | undefined;
  /** What the player should know of the last answer. */
  notice: Phrase | string | undefined;
  /** The session is over. Waiting deeds stay in the browser, for the next one. */
  ending: Phrase | string | undefined;
  /** When `sent` came, by `Date.now()`. */
  heardAt = Date.now();
  onChange = (): void => {};

  private isSending = false;
  private isClosed = false;
  private wake = (): void => {};

  constructor(
    public sent: SentGame,
    private readonly call: Call,
  ) {
    const left = recall<Outbox>("browser", this.outboxKey);
    const { revision, deeds } =
      left && left.revision <= sent.log.length ? left : { revision: sent.log.length, deeds: [] };
    this.sent = { ...sent, log: sent.log.slice(0, revision) };
    this.stored = replay(puzzleFromFile(sent.file), this.sent.log);
    this.shown = this.stored;
    this.waiting = deeds;
    this.adopt(sent);
    void this.send();
  }

  get revision(): number {
    return this.sent.log.length;
  }

  do(deed: Deed): void {
    this.notice = undefined;
    this.wait([...this.waiting, deed]);
    setTimeout(() => this.send(), SHOW_FIRST_MS);
  }

  /** Looks for moves that were made elsewhere. If deeds are waiting for another try, that comes now. */
  async refresh(): Promise<void> {
    if (this.isSending || this.ending) return this.wake();
    const { revision } = this;
    // A finished game is asked for whole: its rank and its streak go on changing.
    const asked = this.stored.state === "open" ? revision : 0;
    try {
      const sent = await this.call("changes", { gameId: this.sent.id, revision: asked });
      if (this.isSending || this.revision !== revision) return;
      this.trouble = undefined;
      if (sent) this.adopt(sent);
    } catch (error) {
      this.fail(error);
    }
    this.onChange();
  }

  /** What is waiting still goes, unless the line fails. Then it goes when the game is next opened. */
  close(): void {
    this.isClosed = true;
    this.wake();
  }

  private get outboxKey(): string {
    return `outbox ${this.sent.id}`;
  }

  private hasDelivered(outbox: Outbox | undefined): boolean {
    return outbox !== undefined && outbox.revision + outbox.deeds.length <= this.revision;
  }

  private wait(deeds: readonly Deed[]): void {
    try {
      [this.shown, this.waiting] = [deeds.reduce(foresee, this.stored), deeds];
    } catch (error) {
      // Deeds that the browser has kept may belong to a log that a backup has replaced.
      if (!(error instanceof IllegalMove)) throw error;
      [this.shown, this.waiting] = [this.stored, []];
    }
    const outbox: Outbox = { revision: this.revision, deeds: this.waiting };
    // Once closed, it only clears what it has delivered: the game may be open again, with deeds of its own.
    if (!this.isClosed || this.hasDelivered(recall<Outbox>("browser", this.outboxKey)))
      remember("browser", this.outboxKey, this.waiting.length > 0 ? outbox : undefined);
    this.onChange();
  }

  private async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    let pause = FIRST_PAUSE_MS;
    while (this.waiting[0] && !this.ending && !(this.isClosed && this.trouble)) {
      const { revision } = this;
      try {
        const game = await this.call("act", { gameId: this.sent.id, revision, deed: this.waiting[0] });
        [this.trouble, pause] = [undefined, FIRST_PAUSE_MS];
        // A hint that costs nothing leaves no entry.
        if (game.log.length === revision) this.waiting = this.waiting.slice(1);
        this.adopt(game);
      } catch (error) {
        this.fail(error);
        if (!this.trouble) {
          if (!this.ending) this.wait([]);
          continue;
        }
        await this.sleep(Math.max(pause, this.trouble.retryAfterMs));
        pause = Math.min(2 * pause, LONGEST_PAUSE_MS);
      }
    }
    this.isSending = false;
  }

  private sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, ms);
    });
  }

  private fail(error: unknown): void {
    const known = error instanceof ApiError ? error : undefined;
    this.trouble = known?.mayPass ? known : undefined;
    if (known?.status === 401) this.ending = known.reason;
    else if (!this.trouble) this.notice = known?.reason ?? phrase("page-fault");
    this.onChange();
  }

  /** Takes in the log's new entries. From the first that is not ours, our deeds were for a board that is gone. */
  private adopt(sent: SentGame): void {
    if (sent.log.length < this.revision) {
      this.startOver(sent);
      return;
    }
    const deeds = [...this.waiting];
    let isOurs = true;
    for (const entry of sent.log.slice(this.revision)) {
      isOurs &&= deeds[0] !== undefined && isRecordOf(entry, deeds[0], this.stored);
      if (isOurs) deeds.shift();
      this.stored = advance(this.stored, entry);
    }
    if (!isOurs) this.notice = phrase("page-went-on", { moves: deeds.length });
    [this.sent, this.heardAt] = [sent, Date.now()];
    this.wait(isOurs && this.stored.state === "open" ? deeds : []);
  }

  /** The server's log is shorter than it was: its database was restored from a backup. */
  private startOver(sent: SentGame): void {
    this.stored = replay(this.stored.current.position.puzzle, sent.log);
    this.notice = phrase("page-went-back");
    [this.sent, this.heardAt] = [sent, Date.now()];
    this.wait([]);
  }
}
