import type { GameAction } from "../../../features/play/requests.js";
import { puzzleFromFile } from "../../../puzzle-file/puzzleFile.js";
import { advance, type Progress, replay } from "../../../rules/log.js";
import { IllegalMove } from "../../../rules/position.js";
import { type Phrase, phrase } from "../../../text/say.js";
import type { SentGame } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { ApiError, PageError } from "../errors.js";
import { type DroppedMoves, type Outbox, readOutbox, writeOutbox } from "./outbox.js";
import { predict, unconfirmedActions } from "./pendingActions.js";

/** Starting a request costs a slow phone half a frame, so the move is drawn first. */
const SEND_DELAY_MS = 40;
const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 5000;

/** What a game needs of `LiveGames`. */
interface GameOwner {
  readonly call: ApiCall;
  readonly author: string;
  drop(gameId: string, dropped: DroppedMoves): void;
  onChange(): void;
  onDelivered(): void;
}

/**
 * A game on the page: the log that the server has stored, followed by the actions that are waiting to be sent. They are
 * sent one at a time, each with the revision that it follows, so an action that is sent twice or by two tabs counts
 * once. The returned log shows whether the server stored that action, or one from chat or another browser.
 */
export class LiveGame {
  /** What the server has stored. */
  stored: Progress;
  /** `stored` with the waiting actions applied. */
  shown: Progress;
  waiting: readonly GameAction[] = [];
  /** Whether the waiting actions are in the browser's storage, and so survive closing the tab. */
  isInStorage = true;
  /** A hint costs a point, so it never goes in the outbox. It is requested only while the player is there to see it. */
  wantsHint = false;
  /** The error of the last request, while it is being retried. */
  retryError: ApiError | undefined;
  /** A message for the player about the last response. */
  notice: Phrase | string | undefined;
  /** Set once the session is unusable. Waiting actions stay in the browser for the next session. */
  sessionError: Phrase | string | undefined;
  /** When `sent` came, by `Date.now()`. */
  receivedAt = Date.now();
  /** Set while the game is on the screen. */
  redraw: (() => void) | undefined;

  /** A copy, since another tab may send the outbox and remove it before this tab has seen the new log. */
  private outbox: Outbox | undefined;
  private isSending = false;
  private wake = (): void => {};

  constructor(
    public sent: SentGame,
    private readonly owner: GameOwner,
  ) {
    this.stored = replay(puzzleFromFile(sent.file), sent.log);
    this.shown = this.stored;
  }

  get revision(): number {
    return this.sent.log.length;
  }

  /**
   * Whether the outbox follows moves from another tab that this tab has not loaded. No action may be added until it
   * has.
   */
  get isBehind(): boolean {
    return this.nextRevision > this.revision;
  }

  do(action: GameAction): void {
    this.notice = undefined;
    this.wantsHint = action.type === "hint";
    if (!this.wantsHint) {
      const { revision, sent, owner } = this;
      const deeds = [...this.waiting, action];
      this.isInStorage = writeOutbox(sent.id, { revision, deeds, title: sent.title, author: owner.author });
    }
    this.readWaiting();
    setTimeout(() => this.send(), SEND_DELAY_MS);
  }

  /** `sent` is ignored if a newer response has arrived in the meantime. */
  reopen(sent: SentGame): void {
    if (sent.log.length >= this.revision) this.applyServerGame(sent);
    this.notice = this.sessionError = this.retryError = undefined;
    this.resume();
  }

  /** Sends the waiting actions now, cutting short the pause after a failure. */
  resume(): void {
    this.readWaiting();
    if (!this.retryError?.retryAfterMs) this.wake();
    void this.send();
  }

  /** Looks for moves that were made elsewhere. */
  async refresh(): Promise<void> {
    if (this.isSending || this.sessionError) return;
    const { revision } = this;
    // A finished game is always fetched in full, since its rank and streak can change while its revision does not.
    const knownRevision = this.stored.state === "open" ? revision : undefined;
    try {
      const sent = await this.owner.call("changes", { gameId: this.sent.id, revision: knownRevision });
      if (this.isSending || this.revision !== revision) return;
      this.retryError = undefined;
      if (sent) this.applyServerGame(sent);
    } catch (error) {
      this.fail(error);
    }
    this.changed();
  }

  /** Recomputes `waiting` and `shown` from the log and the outbox, which any tab may have changed. */
  readWaiting(): void {
    const { id, log } = this.sent;
    this.outbox = readOutbox(id) ?? this.outbox;
    const { actions, hasConflict } = this.outbox
      ? unconfirmedActions(this.outbox, this.stored.current.position.puzzle, log)
      : { actions: [], hasConflict: false };
    this.waiting = actions;
    if (hasConflict) this.drop(phrase("page-went-on"));
    else if (this.outbox && actions.length === 0) {
      this.outbox = undefined;
      writeOutbox(id, undefined);
      this.owner.onDelivered();
    }
    if (!this.isBehind) this.show();
    this.changed();
  }

  /** The revision that the next action follows. */
  private get nextRevision(): number {
    return Math.max(this.revision, this.outbox?.revision ?? 0);
  }

  private show(): void {
    const played = (): string => this.shown.current.position.played.join();
    const before = played();
    try {
      this.shown = this.waiting.reduce(predict, this.stored);
    } catch (error) {
      // The server was restored from a backup, so the actions no longer fit its log. It will refuse them.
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
    while ((this.waiting[0] || this.wantsHint) && !this.sessionError) {
      await this.sendAction(this.waiting[0] ?? { type: "hint" });
      this.readWaiting();
      if (this.retryError) await this.sleep(Math.max(pause, this.retryError.retryAfterMs));
      pause = this.retryError ? Math.min(2 * pause, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
    }
    this.isSending = false;
  }

  private async sendAction(action: GameAction): Promise<void> {
    const revision = this.nextRevision;
    try {
      const sent = await this.owner.call("act", { gameId: this.sent.id, revision, deed: action });
      this.retryError = undefined;
      if (sent.log.length < revision) this.drop(phrase("page-went-back"));
      // A slow response may be older than the game that this tab has received since.
      if (sent.log.length < revision || sent.log.length >= this.revision) this.applyServerGame(sent);
    } catch (error) {
      this.fail(error);
      if (error instanceof ApiError && error.isRefusal && action.type !== "hint") this.drop(error.reason);
      // Actions that are not in storage would be lost to the next session, so the player is told.
      else if (this.sessionError && !this.isInStorage) this.drop(this.sessionError);
    }
    if (action.type === "hint" && !this.retryError) this.wantsHint = false;
  }

  private sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, ms);
    });
  }

  private fail(error: unknown): void {
    const known = error instanceof ApiError ? error : undefined;
    this.retryError = known?.isTemporary ? known : undefined;
    if (known?.isRefusal) this.notice = known.reason;
    else if (!this.retryError)
      this.sessionError = error instanceof PageError ? error.reason : phrase("page-fault");
  }

  private applyServerGame(sent: SentGame): void {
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
    [this.sent, this.receivedAt] = [sent, Date.now()];
    this.readWaiting();
  }

  private changed(): void {
    this.redraw?.();
    this.owner.onChange();
  }
}
