import type { Colour } from "../../game/puzzle.js";
import type { State } from "./state.js";

/** A set of cells is a bit mask, so on larger boards the rule is left out. */
const MOST_CELLS = 32;
/** With more stacks of a colour to come, the rule hardly ever holds. */
const MOST_STACKS_TO_COME = 2;

const lowestOf = (cells: number): number => 31 - Math.clz32(cells & -cells);

/**
 * An *island* is a connected set of the cells that hold one colour, in any layer. Tiles move only onto a touching top
 * of their own colour, so they leave their island only by way of a new stack that has the colour. An island with fewer
 * tiles than the threshold is therefore never cleared, unless such a stack is put on it or beside it.
 */
export class Islands {
  /** By cell: it and its neighbours. */
  private readonly near: Int32Array;
  private readonly applies: boolean;
  /** For each island that needs a stack, the cells where that stack can go. */
  private readonly shores = new Int32Array(MOST_CELLS);

  constructor(private readonly state: State) {
    const { goal, board } = state.puzzle;
    this.applies = goal === "empty" && state.cells <= MOST_CELLS;
    this.near = Int32Array.from(board.neighbours, (around, cell) =>
      around.reduce((cells, other) => cells | (1 << other), 1 << cell),
    );
  }

  /** Whether the stacks to come cannot reach all the islands that need them. */
  get areCutOff(): boolean {
    if (!this.applies) return false;
    const { state } = this;
    for (let colour = 0; colour < state.puzzle.colours.length; colour++) {
      const stacks = state.stacksToCome(colour);
      if (stacks <= MOST_STACKS_TO_COME && !this.canReach(this.findShores(colour), stacks, 0)) return true;
    }
    return false;
  }

  private findShores(colour: Colour): number {
    const { state, near } = this;
    let count = 0;
    for (let left = state.holders(colour); left !== 0; ) {
      let shore = 0;
      let tiles = 0;
      for (let next = left & -left; next !== 0; next = shore & left) {
        const cell = lowestOf(next);
        left ^= 1 << cell;
        shore |= near[cell]!;
        tiles += state.kinds.tiles(state.kind(cell), state.height(cell), colour);
      }
      if (tiles < state.puzzle.threshold) this.shores[count++] = shore;
    }
    return count;
  }

  /** Whether so many more cells, with those `chosen`, can have one on each shore. */
  private canReach(count: number, stacks: number, chosen: number): boolean {
    const { shores } = this;
    if (count <= stacks) return true;
    let common = -1;
    let first = 0;
    for (let at = 0; at < count; at++) {
      if (shores[at]! & chosen) continue;
      common &= shores[at]!;
      first ||= shores[at]!;
    }
    if (first === 0) return true;
    if (stacks <= 1) return stacks === 1 && common !== 0;
    for (; first !== 0; first &= first - 1) {
      if (this.canReach(count, stacks - 1, chosen | (first & -first))) return true;
    }
    return false;
  }
}
