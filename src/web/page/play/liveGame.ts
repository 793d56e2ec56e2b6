import type { GameAction } from "../../../features/play/requests.js";
import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { advance, type Progress, replay } from "../../../rules/log.js";
import { IllegalMove } from "../../../rules/position.js";
import { type Phrase, phrase } from "../../../text/say.js";
import type { SentGame } from "../../api.js";
import type { Call } from "../call.js";
import { ApiError, PageError } from "../errors.js";
import { foresee, unstoredDeeds } from "./deeds.js";
import { type DroppedMoves, type Outbox, readOutbox, writeOutbox } from "./outbox.js";

/** Starting a request takes a slow phone half a frame, which the move needs in order to show. */
const SHOW_FIRST_MS = 40;
const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 5000;

/** What a game needs of `LiveGames`. */
interface Owner {
  readonly call: Call;
  readonly author: string;
  drop(gameId: string, dropped: DroppedMoves): void;
  onChange(): void;
  onDelivered(): void;
}

/**
 * A game as the page has it: what the server has stored, and after that the deeds that wait in the browser. They go
 * one at a time, each naming the revision that it follows, so one that is sent twice, or by two tabs, is taken once.
 * The server's log then tells whether it was this deed that was taken, or one from chat or another browser.
 */
export class LiveGame {
  /** What the server has stored. */
  stored: Progress;
  /** The same, and the waiting deeds. */
  shown: Progress;
  waiting: readonly GameAction[] = [];
  /** Whether they would outlive the tab. */
  isInStorage = true;
  /** A hint costs a point, so it is never put in the outbox: it is asked for only while the player waits to see it. */
  wantsHint = false;
  /** Why requests fail for now. They are being tried again. */
  trouble: ApiError | undefined;
  /** What the player should know of the last answer. */
  notice: Phrase | string | undefined;
  /** The session is of no more use. Waiting deeds stay in the browser, for the next one. */
  ending: Phrase | string | undefined;
  /** When `sent` came, by `Date.now()`. */
  heardAt = Date.now();
  /** Set while the game is on the screen. */
  redraw: (() => void) | undefined;

  /** A copy, since another tab may deliver the outbox and remove it before this one has the server's answer. */
  private outbox: Outbox | undefined;
  private isSending = false;
  private wake = (): void => {};

  constructor(
    public sent: SentGame,
    private readonly owner: Owner,
  ) {
    this.stored = replay(puzzleFromFile(sent.file), sent.log);
    this.shown = this.stored;
  }

  get revision(): number {
    return this.sent.log.length;
  }

  /** Whether another tab has played on, and this one lacks the moves before those that wait. It must take no deed then. */
  get isBehind(): boolean {
    return this.nextRevision > this.revision;
  }

  do(deed: GameAction): void {
    this.notice = undefined;
    this.wantsHint = deed.type === "hint";
    if (!this.wantsHint) {
      const { revision, sent, owner } = this;
      const deeds = [...this.waiting, deed];
      this.isInStorage = writeOutbox(sent.id, { revision, deeds, title: sent.title, author: owner.author });
    }
    this.readWaiting();
    setTimeout(() => this.send(), SHOW_FIRST_MS);
  }

  /** `sent` may have been overtaken by the answer to a deed. */
  reopen(sent: SentGame): void {
    if (sent.log.length >= this.revision) this.adopt(sent);
    this.notice = this.ending = this.trouble = undefined;
    this.resume();
  }

  /** Sends what waits, without sitting out the pause after a failure. */
  resume(): void {
    this.readWaiting();
    if (!this.trouble?.retryAfterMs) this.wake();
    void this.send();
  }

  /** Looks for moves that were made elsewhere. */
  async refresh(): Promise<void> {
    if (this.isSending || this.ending) return;
    const { revision } = this;
    // A finished game is asked for whole: its rank and its streak go on changing.
    const asked = this.stored.state === "open" ? revision : undefined;
    try {
      const sent = await this.owner.call("changes", { gameId: this.sent.id, revision: asked });
      if (this.isSending || this.revision !== revision) return;
      this.trouble = undefined;
      if (sent) this.adopt(sent);
    } catch (error) {
      this.fail(error);
    }
    this.changed();
  }

  /** Brings `waiting` and `shown` in line with the outbox, which any tab may have changed, and with the log. */
  readWaiting(): void {
    const { id, log } = this.sent;
    this.outbox = readOutbox(id) ?? this.outbox;
    const { deeds, areOvertaken } = this.outbox
      ? unstoredDeeds(this.outbox, this.stored.current.position.puzzle, log)
      : { deeds: [], areOvertaken: false };
    this.waiting = deeds;
    if (areOvertaken) this.drop(phrase("page-went-on"));
    else if (this.outbox && deeds.length === 0) {
      this.outbox = undefined;
      writeOutbox(id, undefined);
      this.owner.onDelivered();
    }
    if (!this.isBehind) this.show();
    this.changed();
  }

  /** The revision that the next deed follows. */
  private get nextRevision(): number {
    return Math.max(this.revision, this.outbox?.revision ?? 0);
  }

  private show(): void {
    const played = (): string => this.shown.current.position.played.join();
    const before = played();
    try {
      this.shown = this.waiting.reduce(foresee, this.stored);
    } catch (error) {
      // The deeds belong to a log that a backup has replaced. The server will refuse them.
      if (!(error instanceof IllegalMove)) throw error;
      this.shown = this.stored;
    }
    if (played() !== before) this.wantsHint = false;
  }

  private drop(reason: Phrase | string): void {
    const { id, title } = this.sent;
    const moves = this.waiting.length;
    [this.outbox, this.waiting, this.notice] = [undefined, [], undefined];
    if (moves > 0) this.owner.drop(id, { title, moves, reason });
  }

  private async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    let pause = FIRST_PAUSE_MS;
    while ((this.waiting[0] || this.wantsHint) && !this.ending) {
      await this.act(this.waiting[0] ?? { type: "hint" });
      this.readWaiting();
      if (this.trouble) await this.sleep(Math.max(pause, this.trouble.retryAfterMs));
      pause = this.trouble ? Math.min(2 * pause, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
    }
    this.isSending = false;
  }

  private async act(deed: GameAction): Promise<void> {
    const revision = this.nextRevision;
    try {
      const sent = await this.owner.call("act", { gameId: this.sent.id, revision, deed });
      this.trouble = undefined;
      if (sent.log.length < revision) this.drop(phrase("page-went-back"));
      // An answer that was on its way for long may be older than what the tab has heard since.
      if (sent.log.length < revision || sent.log.length >= this.revision) this.adopt(sent);
    } catch (error) {
      this.fail(error);
      if (error instanceof ApiError && error.isRefusal && deed.type !== "hint") this.drop(error.reason);
      // The next session would not find them.
      else if (this.ending && !this.isInStorage) this.drop(this.ending);
    }
    if (deed.type === "hint" && !this.trouble) this.wantsHint = false;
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
    if (known?.isRefusal) this.notice = known.reason;
    else if (!this.trouble) this.ending = error instanceof PageError ? error.reason : phrase("page-fault");
  }

  private adopt(sent: SentGame): void {
    if (sent.log.length < this.revision) {
      // The server's database was restored from a backup.
      this.stored = replay(this.stored.current.position.puzzle, sent.log);
      this.notice = phrase("page-went-back");
    } else {
      const added = sent.log.slice(this.revision);
      this.stored = added.reduce(advance, this.stored);
      if (added.filter(({ type }) => type !== "hint").length > this.waiting.length)
        this.notice = phrase("page-went-on");
    }
    [this.sent, this.heardAt] = [sent, Date.now()];
    this.readWaiting();
  }

  private changed(): void {
    this.redraw?.();
    this.owner.onChange();
  }
}
