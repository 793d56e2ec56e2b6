import { type ColourSolver, NO_CELL } from "../colour/colourSolver.js";
import { FREE, type Occupancy } from "./occupancy.js";
import { type Symmetry, symmetryOf } from "./symmetry.js";

/**
 * Finding the board's symmetries cannot be interrupted, so it waits until its cost is small compared with the work
 * already done: this many nodes for each pair of cells.
 */
const NODES_BEFORE_SYMMETRY = 4;
const LEAST_NODES_BEFORE_SYMMETRY = 1000;

/**
 * Packs a position into the key under which its loss is stored. The key leaves out whatever the proof of the loss
 * cannot have used, so that one proof serves many positions.
 *
 * Lines often fail long before the last stack. The *horizon* is the latest turn that any proof has looked at, and a
 * *sleeper* is a colour whose next turn lies beyond it. No proof has moved a sleeper's stacks, so the key shows them as
 * *walls*: taken cells, without colour or height. The horizon never moves back, so old keys stay valid.
 *
 * Proofs do use two facts about a sleeper, and the key keeps both. One is which turns of the other colours come before
 * its own. The other is its *claim*: the one cell that its next stack must take, if every other cell would strand it.
 */
export class PositionKeys {
  readonly key: Int32Array;
  readonly length: number;
  horizon = 0;
  /**
   * By cell. Label 0 is a free cell. The next labels stand for each colour and height. After those come two for each
   * turn, one for a wall and one for a claim.
   */
  private readonly labels: Int32Array;
  private readonly labelBits: number;
  private readonly firstWallLabel: number;
  /** With no colour to clear, nothing can be stranded, and proofs use no fact about a sleeper. */
  private readonly wallsAreAlike: boolean;
  private symmetry: Symmetry | undefined;
  private readonly symmetryDue: number;

  constructor(
    private readonly colourSolver: ColourSolver,
    private readonly occupancy: Occupancy,
    /** 1 for each turn that the search plays. */
    private readonly isPlayed: Uint8Array,
  ) {
    const { board, colours, stacks, threshold } = colourSolver.puzzle;
    this.labels = new Int32Array(board.neighbours.length);
    this.wallsAreAlike = !colourSolver.states.schedule.mustClear.includes(true);
    this.symmetryDue = LEAST_NODES_BEFORE_SYMMETRY + NODES_BEFORE_SYMMETRY * board.neighbours.length ** 2;
    this.firstWallLabel = colours.length * threshold + 1;
    this.labelBits = 32 - Math.clz32(this.firstWallLabel + 2 * stacks.length + 1);
    this.length = 1 + Math.ceil(this.labels.length / Math.floor(32 / this.labelBits));
    this.key = new Int32Array(this.length);
  }

  pack(turn: number): Int32Array {
    const { labels, key, labelBits } = this;
    this.label();
    if (this.colourSolver.budget.nodes >= this.symmetryDue)
      this.symmetry ??= symmetryOf(this.colourSolver.puzzle.board);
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
    const { heldUntil } = this.occupancy;
    const { board } = this.colourSolver.puzzle;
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
    const { heldUntil, heights } = this.occupancy;
    return (
      this.colourSolver.states.schedule.colour[heldUntil[cell]!]! * this.colourSolver.puzzle.threshold +
      heights[cell]!
    );
  }

  private labelSleepers(): void {
    const { labels, horizon, colourSolver } = this;
    const { heldUntil, current } = this.occupancy;
    const { colour, end } = colourSolver.states.schedule;

    // A sleeper is labelled by the first later turn of a colour that is not a sleeper. Going backwards finds that turn.
    // It also leaves a cell that several sleepers claim with the label of the earliest.
    let nextAwakeTurn = end;
    for (let later = end - 1; later > horizon; later--) {
      if (!this.isPlayed[later]) continue;
      const state = current[colour[later]!]!;
      if (colourSolver.states.turn(state) <= horizon) nextAwakeTurn = later;
      if (colourSolver.states.turn(state) !== later || colourSolver.states.count(state) === 0) continue;
      const wall = this.firstWallLabel + 2 * nextAwakeTurn;
      const claimed = colourSolver.onlyCell(state);
      if (claimed !== NO_CELL) {
        if (heldUntil[claimed] === FREE) labels[claimed] = wall + 1;
        // The claimed cell must keep the label of the stack on it, which may yet leave. So this sleeper keeps its
        // colour and heights in the key, and its claim follows from those.
        else if (heldUntil[claimed]! <= horizon) continue;
      }
      for (let index = colourSolver.states.count(state) - 1; index >= 0; index--) {
        labels[colourSolver.states.cell(state, index)] = wall;
      }
    }
  }
}
