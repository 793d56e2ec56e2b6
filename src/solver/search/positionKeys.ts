import { NO_CELL, type Solo } from "../colour/solo.js";
import { FREE, type Layout } from "./layout.js";
import { type Symmetry, symmetryOf } from "./symmetry.js";

/**
 * For each pair of cells. Finding the board's symmetries cannot be interrupted, so it waits until it is small beside
 * the work already done.
 */
const NODES_BEFORE_SYMMETRY = 4;
const LEAST_NODES_BEFORE_SYMMETRY = 1000;

/**
 * Packs a position into the key under which its loss is stored, leaving out what the proof cannot have used.
 *
 * The horizon is the latest turn that any proof has looked at. A colour whose next turn lies beyond it is asleep:
 * no proof has moved its stacks, so they are mere walls, whatever their colour and height. Proofs know two more
 * things about a sleeper, and the key keeps both: the one cell that it must have on waking, if there is one, and
 * which turns of the other colours come before it wakes. The horizon only moves on, so old keys stay true.
 */
export class PositionKeys {
  readonly key: Int32Array;
  readonly length: number;
  horizon = 0;
  private readonly labels: Int32Array;
  private readonly labelBits: number;
  private readonly firstWallLabel: number;
  /** With no colour to clear, proofs know nothing about sleepers. */
  private readonly wallsAreAlike: boolean;
  private symmetry: Symmetry | undefined;
  private readonly symmetryDue: number;

  constructor(
    private readonly solo: Solo,
    private readonly layout: Layout,
    /** 1 for each turn that the search plays. */
    private readonly isPlayed: Uint8Array,
  ) {
    const { board, colours, stacks, threshold } = solo.puzzle;
    this.labels = new Int32Array(board.neighbours.length);
    this.wallsAreAlike = !solo.states.schedule.mustClear.includes(true);
    this.symmetryDue = LEAST_NODES_BEFORE_SYMMETRY + NODES_BEFORE_SYMMETRY * board.neighbours.length ** 2;
    this.firstWallLabel = colours.length * threshold + 1;
    this.labelBits = 32 - Math.clz32(this.firstWallLabel + 2 * stacks.length + 1);
    this.length = 1 + Math.ceil(this.labels.length / Math.floor(32 / this.labelBits));
    this.key = new Int32Array(this.length);
  }

  pack(turn: number): Int32Array {
    const { labels, key, labelBits } = this;
    this.label();
    if (this.solo.meter.nodes >= this.symmetryDue) this.symmetry ??= symmetryOf(this.solo.puzzle.board);
    this.symmetry?.normalise(labels);
    key[0] = turn;
    for (let word = 1, cell = 0; cell < labels.length; word++) {
      let bits = 0;
      for (let shift = 0; shift + labelBits <= 32 && cell < labels.length; shift += labelBits) {
        bits |= labels[cell++]! << shift;
      }
      key[word] = bits;
    }
    return key;
  }

  private label(): void {
    const { labels, horizon } = this;
    const { heldUntil } = this.layout;
    const { board } = this.solo.puzzle;
    let anyAsleep = false;
    for (let cell = 0; cell < labels.length; cell++) {
      const until = heldUntil[cell]!;
      if (until === FREE) labels[cell] = 0;
      // A stack on an isolated cell never moves again, so only the number of such stacks counts.
      else if (this.wallsAreAlike && (until > horizon || board.neighbours[cell]!.length === 0)) {
        labels[cell] = this.firstWallLabel;
      } else {
        labels[cell] = this.stackLabel(cell);
        anyAsleep ||= until > horizon;
      }
    }
    if (anyAsleep) this.labelSleepers();
  }

  private stackLabel(cell: number): number {
    const { heldUntil, heights } = this.layout;
    return this.solo.states.schedule.colour[heldUntil[cell]!]! * this.solo.puzzle.threshold + heights[cell]!;
  }

  private labelSleepers(): void {
    const { labels, horizon, solo } = this;
    const { heldUntil, current } = this.layout;
    const { colour, end } = solo.states.schedule;

    // Backwards, to know the next turn of a colour that is awake, and so that a cell keeps its earliest claim.
    let nextAwakeTurn = end;
    for (let later = end - 1; later > horizon; later--) {
      if (!this.isPlayed[later]) continue;
      const state = current[colour[later]!]!;
      if (solo.states.turn(state) <= horizon) nextAwakeTurn = later;
      if (solo.states.turn(state) !== later || solo.states.count(state) === 0) continue;
      const wall = this.firstWallLabel + 2 * nextAwakeTurn;
      const claimed = solo.onlyCell(state);
      if (claimed !== NO_CELL) {
        if (heldUntil[claimed] === FREE) labels[claimed] = wall + 1;
        // The cell's label is taken by a stack that may leave, so the claim is kept by naming the colour in full.
        else if (heldUntil[claimed]! <= horizon) continue;
      }
      for (let index = solo.states.count(state) - 1; index >= 0; index--) {
        labels[solo.states.cell(state, index)] = wall;
      }
    }
  }
}
