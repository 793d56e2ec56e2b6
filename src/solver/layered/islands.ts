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
  private readonly tiles = new Int32Array(MOST_CELLS);
  private count = 0;
  private readonly allowed: Int32Array;

  constructor(private readonly state: State) {
    const { goal, board } = state.puzzle;
    this.applies = goal === "empty" && state.cells <= MOST_CELLS;
    this.allowed = new Int32Array(state.puzzle.stacks.length);
    this.near = Int32Array.from(board.neighbours, (around, cell) =>
      around.reduce((cells, other) => cells | (1 << other), 1 << cell),
    );
  }

  /** Whether the stacks to come cannot reach all the islands that need them. */
  get areCutOff(): boolean {
    if (!this.applies) return false;
    const { state, allowed } = this;
    const colours = state.puzzle.colours.length;
    for (let colour = 0; colour < colours; colour++) {
      if (state.stacksToCome(colour) === 1) allowed[state.onlyStack(colour)] = -1;
    }
    for (let colour = 0; colour < colours; colour++) {
      const stacks = state.stacksToCome(colour);
      if (stacks > MOST_STACKS_TO_COME) continue;
      this.survey(colour);
      if (stacks === 1) {
        const index = state.onlyStack(colour);
        allowed[index]! &= this.cellsForLast(colour);
        if (allowed[index] === 0) return true;
      } else if (!this.canReach(stacks, 0)) return true;
    }
    return false;
  }

  survey(colour: Colour): void {
    const { state, near } = this;
    this.count = 0;
    for (let left = state.holders(colour); left !== 0; this.count++) {
      let shore = 0;
      let tiles = 0;
      for (let next = left & -left; next !== 0; next = shore & left) {
        const cell = lowestOf(next);
        left ^= 1 << cell;
        shore |= near[cell]!;
        tiles += state.kinds.tiles(state.kind(cell), state.height(cell), colour);
      }
      this.shores[this.count] = shore;
      this.tiles[this.count] = tiles;
    }
  }

  cellsForLast(colour: Colour): number {
    const { state, shores, tiles, count } = this;
    const { threshold } = state.puzzle;
    let common = -1;
    let large = 0;
    let gathered = state.tiles(colour);
    for (let at = 0; at < count; at++) {
      if (tiles[at]! < threshold) common &= shores[at]!;
      else {
        large |= shores[at]!;
        gathered -= tiles[at]!;
      }
    }
    return gathered < threshold ? common & large : common;
  }

  /** Whether so many more cells, with those `chosen`, can have one on each small island's shore. */
  private canReach(stacks: number, chosen: number): boolean {
    const { shores, tiles, count } = this;
    if (count <= stacks) return true;
    let common = -1;
    let first = 0;
    for (let at = 0; at < count; at++) {
      if (shores[at]! & chosen || tiles[at]! >= this.state.puzzle.threshold) continue;
      common &= shores[at]!;
      first ||= shores[at]!;
    }
    if (first === 0) return true;
    if (stacks <= 1) return stacks === 1 && common !== 0;
    for (; first !== 0; first &= first - 1) {
      if (this.canReach(stacks - 1, chosen | (first & -first))) return true;
    }
    return false;
  }
}
