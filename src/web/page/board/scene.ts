import type { Cell } from "../../../rules/board.js";
import type { Chain } from "../../../rules/position.js";
import type { Cells, Stack } from "../../../rules/puzzle.js";
import { sounds } from "../sound.js";
import { type Cue, choreograph, type Happening } from "./choreography.js";
import { type Effect, effectsOf } from "./effects.js";
import { Painter, type Pose } from "./painter.js";
import { type Figure, figuresOf, figuresOn, type Standing } from "./standing.js";

/** What stands on the board once it is at rest. */
export interface Still extends Standing {
  /** A stack that is about to be put down. */
  readonly ghost?: { readonly cell: Cell; readonly stack: Stack } | undefined;
  /** The stacks that may be put down next. */
  readonly hand?: readonly Stack[] | undefined;
}

interface Playback {
  cells: Cells;
  readonly cues: Cue[];
  readonly began: number;
  onEnd(): void;
}

/** A cue that is later than this was due while the tab was hidden, and makes no noise. */
const STALE_MS = 300;
/** Between moves, so many figures are drawn ahead at a time, with such pauses that a tap never waits for long. */
const AHEAD = { figures: 4, pauseMs: 30 };

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

function sound(happening: Happening): void {
  if (happening.kind === "drop") sounds.drop();
  else if (happening.kind === "land" || happening.kind === "burst") sounds[happening.kind](happening.nth);
}

/** The stacks on a board and all that flies between them. It is a canvas, so that a chain lays nothing out. */
export class Scene {
  readonly painter: Painter;
  private playback: Playback | undefined;
  private effects: (Effect & { began: number })[] = [];
  private frame = 0;
  private pause = 0;
  private drawn: { still: Still; cells: Cells; figures: Figure[] } | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private still: Still,
  ) {
    this.painter = new Painter(canvas);
  }

  show(still = this.still): void {
    if (
      still.puzzle.colours !== this.still.puzzle.colours ||
      still.puzzle.threshold !== this.still.puzzle.threshold
    ) {
      this.painter.forget();
    }
    this.still = still;
    clearTimeout(this.pause);
    this.frame ||= requestAnimationFrame(() => this.advance());
  }

  /** Skips what is left of the last move, and plays out this one, if there is one. */
  play(chain: Chain | undefined, onEnd: () => void): void {
    const cues = chain ? choreograph(chain, this.still.puzzle.threshold) : [];
    this.effects = this.effects.filter(({ isPartOfMove }) => !isPartOfMove);
    this.setPlayback(
      chain && !stillness.matches
        ? { cells: chain.placed, cues, began: performance.now(), onEnd }
        : undefined,
    );
    this.show();
    if (this.playback) return;
    for (const { happening } of cues) if (happening && happening.kind !== "land") sound(happening);
    onEnd();
  }

  add(effect: Effect, began = performance.now()): void {
    if (stillness.matches) return;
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
    while (playback?.cues[0] && playback.began + playback.cues[0].at <= now) {
      const { at, change, happening } = playback.cues.shift() as Cue;
      if (change) playback.cells = playback.cells.with(...change);
      if (!happening || now - playback.began - at > STALE_MS) continue;
      for (const effect of effectsOf(this.still, happening)) this.add(effect, playback.began + at);
      sound(happening);
    }
    this.effects = this.effects.filter(({ began, ms }) => now < began + ms);
    this.frame = 0;
    if (playback?.cues.length === 0) {
      this.setPlayback(undefined);
      playback.onEnd();
    }
    this.draw(now);
    const isMoving = this.playback !== undefined || this.effects.length > 0;
    this.canvas.toggleAttribute("data-moving", isMoving);
    if (isMoving) this.show();
    else this.pause = window.setTimeout(() => this.drawAhead(), AHEAD.pauseMs);
  }

  /** Drawing a figure for the first time, with its text, would be half the work of a move's first frame. */
  private drawAhead(): void {
    const { painter, still } = this;
    const coming = still.cells.flatMap((stack, cell) =>
      stack ? [] : (still.hand ?? []).flatMap((held) => figuresOn(still, cell, held)),
    );
    let drawn = 0;
    for (const figure of coming) {
      if (drawn === AHEAD.figures || painter.knows(figure)) continue;
      // A browser puts off painting a sprite until it is copied. The copy is wiped before it is seen.
      painter.stamp(figure);
      drawn++;
    }
    if (drawn > 0) this.advance();
  }

  private draw(now: number): void {
    const { painter, playback, effects } = this;
    const { ghost } = this.still;
    const shareOf = ({ began, ms }: (typeof effects)[number]): number => (now - began) / ms;
    const poses = new Map<Cell | undefined, Pose | undefined>(
      effects.map((effect) => [effect.cell, effect.pose?.(shareOf(effect))]),
    );
    const cells =
      playback?.cells ?? (ghost ? this.still.cells.with(ghost.cell, ghost.stack) : this.still.cells);
    if (this.drawn?.still !== this.still || this.drawn.cells !== cells) {
      this.drawn = { still: this.still, cells, figures: figuresOf({ ...this.still, cells }) };
    }

    painter.clear();
    for (const figure of this.drawn.figures) {
      const { kind, cell } = figure;
      painter.pen.globalAlpha = !playback && cell === ghost?.cell && kind === "pile" ? 0.85 : 1;
      painter.stamp(figure, kind === "letter" ? undefined : poses.get(cell));
    }
    for (const effect of effects) effect.draw?.(painter, shareOf(effect));
  }
}
