import type { Cell } from "../../../rules/board.js";
import type { Chain } from "../../../rules/position.js";
import type { Cells, Stack } from "../../../rules/puzzle.js";
import { sounds } from "../sound.js";
import { type Effect, effectsOf } from "./effects.js";
import { Painter, type Pose } from "./painter.js";
import { type BoardState, partsOfStack, type StackPart, stackParts } from "./stackParts.js";
import { type MoveEvent, moveTimeline, type TimelineEntry } from "./timeline.js";

/** What stands on the board once it is at rest. */
export interface RestingState extends BoardState {
  /** A stack that is about to be put down. */
  readonly ghost?: { readonly cell: Cell; readonly stack: Stack } | undefined;
  /** The stacks that may be put down next. */
  readonly hand?: readonly Stack[] | undefined;
}

interface Playback {
  cells: Cells;
  readonly timeline: TimelineEntry[];
  readonly began: number;
  onEnd(): void;
}

/** An event that is later than this was due while the tab was hidden, and is skipped. */
const STALE_MS = 300;
/** Between moves, sprites are drawn ahead in batches of this size, with pauses so that a tap never waits long. */
const AHEAD = { parts: 4, pauseMs: 30 };

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

function sound(event: MoveEvent): void {
  if (event.kind === "drop") sounds.drop();
  else if (event.kind === "land" || event.kind === "burst") sounds[event.kind](event.nth);
}

/** Draws the stacks and animates moves. It uses a canvas, so that an animation causes no layout work. */
export class BoardScene {
  readonly painter: Painter;
  private playback: Playback | undefined;
  private effects: (Effect & { began: number })[] = [];
  private frame = 0;
  private pause = 0;
  private drawn: { resting: RestingState; cells: Cells; parts: StackPart[] } | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private resting: RestingState,
  ) {
    this.painter = new Painter(canvas);
  }

  show(resting = this.resting): void {
    if (
      resting.puzzle.colours !== this.resting.puzzle.colours ||
      resting.puzzle.threshold !== this.resting.puzzle.threshold
    ) {
      this.painter.clearSprites();
    }
    this.resting = resting;
    clearTimeout(this.pause);
    this.frame ||= requestAnimationFrame(() => this.advance());
  }

  /** Skips what is left of the last move, and animates this one, if there is one. */
  play(chain: Chain | undefined, onEnd: () => void): void {
    const timeline = chain ? moveTimeline(chain, this.resting.puzzle.threshold) : [];
    this.effects = this.effects.filter(({ isPartOfMove }) => !isPartOfMove);
    this.setPlayback(
      chain && !reducedMotion.matches
        ? { cells: chain.placed, timeline, began: performance.now(), onEnd }
        : undefined,
    );
    this.show();
    if (this.playback) return;
    for (const { event } of timeline) if (event && event.kind !== "land") sound(event);
    onEnd();
  }

  add(effect: Effect, began = performance.now()): void {
    if (reducedMotion.matches) return;
    this.effects.push({ ...effect, began });
    this.show();
  }

  close(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
  }

  private setPlayback(playback: Playback | undefined): void {
    this.playback = playback;
    this.canvas.toggleAttribute("data-playing", playback !== undefined);
  }

  private advance(): void {
    const now = performance.now();
    const { playback } = this;
    while (playback?.timeline[0] && playback.began + playback.timeline[0].at <= now) {
      const { at, change, event } = playback.timeline.shift() as TimelineEntry;
      if (change) playback.cells = playback.cells.with(...change);
      if (!event || now - playback.began - at > STALE_MS) continue;
      for (const effect of effectsOf(this.resting, event)) this.add(effect, playback.began + at);
      sound(event);
    }
    this.effects = this.effects.filter(({ began, ms }) => now < began + ms);
    this.frame = 0;
    if (playback?.timeline.length === 0) {
      this.setPlayback(undefined);
      playback.onEnd();
    }
    this.draw(now);
    const isMoving = this.playback !== undefined || this.effects.length > 0;
    this.canvas.toggleAttribute("data-moving", isMoving);
    if (isMoving) this.show();
    else this.pause = window.setTimeout(() => this.drawAhead(), AHEAD.pauseMs);
  }

  /** Drawing a sprite for the first time, with its text, would be half the work of a move's first frame. */
  private drawAhead(): void {
    const { painter, resting } = this;
    const coming = resting.cells.flatMap((stack, cell) =>
      stack ? [] : (resting.hand ?? []).flatMap((held) => partsOfStack(resting, cell, held)),
    );
    let drawn = 0;
    for (const part of coming) {
      if (drawn === AHEAD.parts || painter.hasSprite(part)) continue;
      // A browser puts off painting a sprite until it is copied. The copy is wiped before it is seen.
      painter.stamp(part);
      drawn++;
    }
    if (drawn > 0) this.advance();
  }

  private draw(now: number): void {
    const { painter, playback, effects } = this;
    const { ghost } = this.resting;
    const shareOf = ({ began, ms }: (typeof effects)[number]): number => (now - began) / ms;
    const poses = new Map<Cell | undefined, Pose | undefined>(
      effects.map((effect) => [effect.cell, effect.pose?.(shareOf(effect))]),
    );
    const cells =
      playback?.cells ?? (ghost ? this.resting.cells.with(ghost.cell, ghost.stack) : this.resting.cells);
    if (this.drawn?.resting !== this.resting || this.drawn.cells !== cells) {
      this.drawn = { resting: this.resting, cells, parts: stackParts({ ...this.resting, cells }) };
    }

    painter.clear();
    for (const part of this.drawn.parts) {
      const { kind, cell } = part;
      painter.ctx.globalAlpha = !playback && cell === ghost?.cell && kind === "stack" ? 0.85 : 1;
      painter.stamp(part, kind === "letter" ? undefined : poses.get(cell));
    }
    for (const effect of effects) effect.draw?.(painter, shareOf(effect));
  }
}
