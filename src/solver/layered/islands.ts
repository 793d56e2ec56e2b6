import type { Colour } from "../../rules/puzzle.js";
import { ints } from "../tables/arrays.js";
import { type CellSet, ConnectedParts, firstOf, MOST_CELLS_IN_A_SET } from "./cellSets.js";
import { cellIn, type SlotMove, slotIn } from "./mover.js";
import type { LayeredState } from "./state.js";

/** With more stacks of a colour to come, the rule hardly ever finds a loss. */
const MOST_STACKS_TO_COME = 2;
const ALL_CELLS = -1;

/**
 * An *island* is a connected set of the cells that hold one colour, in any layer. Tiles move only onto a touching top
 * of their own colour, so they leave their island only by way of a new stack that has the colour. A *small* island, of
 * fewer tiles than the threshold, is therefore never cleared unless such a stack is put beside one of its cells.
 */
export class Islands {
  private readonly applies: boolean;
  private readonly parts: ConnectedParts;
  /** By the index of a stack to come: the cells that suit every colour whose last stack it is. */
  private readonly allowed: Int32Array;
  /** What `analyse` found: the cells beside each small island, and those beside any other. */
  private readonly nearSmall = ints(MOST_CELLS_IN_A_SET);
  private small = 0;
  private nearLarge: CellSet = 0;
  private tilesOnLarge = 0;

  constructor(private readonly state: LayeredState) {
    const { board, stacks } = state.puzzle;
    this.applies = state.mustClear && state.cells <= MOST_CELLS_IN_A_SET;
    this.parts = new ConnectedParts(board);
    this.allowed = ints(stacks.length + state.handSize).fill(ALL_CELLS);
  }

  /** Whether the stacks to come cannot reach all the islands that need them. */
  areCutOff(): boolean {
    if (!this.applies) return false;
    const { state, allowed } = this;
    const { colours } = state;
    for (let slot = 0; slot < state.handSize; slot++) allowed[state.firstInHand + slot] = ALL_CELLS;
    for (let colour = 0; colour < colours; colour++) {
      if (state.stacksToCome(colour) === 1) allowed[state.onlyStack(colour)] = ALL_CELLS;
    }
    for (let colour = 0; colour < colours; colour++) {
      const stacks = state.stacksToCome(colour);
      if (stacks > MOST_STACKS_TO_COME) continue;
      const islands = this.parts.split(state.holders(colour));
      // Two stacks can reach any two islands. With no stack to come, `isPlainlyLost` covers a single small island.
      if (stacks !== 1 && islands <= Math.max(1, stacks)) continue;
      this.analyse(colour, islands);
      if (stacks === 1) {
        const index = state.onlyStack(colour);
        allowed[index]! &= this.cellsForLastStack(colour);
        if (allowed[index] === 0) return true;
      } else if (!this.canReach(stacks, 0)) return true;
    }
    return false;
  }

  /**
   * Whether this move would leave an island of its stack's colours behind for good. It uses what `areCutOff` worked
   * out, so call it right after that has returned false.
   */
  forbid(move: SlotMove): boolean {
    return (this.allowed[this.state.firstInHand + slotIn(move)]! & (1 << cellIn(move))) === 0;
  }

  private analyse(colour: Colour, islands: number): void {
    const { state, parts } = this;
    this.small = this.nearLarge = this.tilesOnLarge = 0;
    for (let island = islands - 1; island >= 0; island--) {
      let tiles = 0;
      for (let cells = parts.cells[island]!; cells !== 0; cells &= cells - 1) {
        const cell = firstOf(cells);
        tiles += state.kinds.tiles(state.kind(cell), state.height(cell), colour);
      }
      if (tiles < state.threshold) this.nearSmall[this.small++] = parts.reach[island]!;
      else {
        this.nearLarge |= parts.reach[island]!;
        this.tilesOnLarge += tiles;
      }
    }
  }

  /**
   * The cells on which a colour's last stack may go. It has to reach every small island, and a large one too if it and
   * the small ones have too few tiles to clear.
   */
  private cellsForLastStack(colour: Colour): CellSet {
    const { state } = this;
    const needsLarge = state.tiles(colour) - this.tilesOnLarge < state.threshold;
    let cells = needsLarge ? this.nearLarge : ALL_CELLS;
    for (let island = 0; island < this.small; island++) cells &= this.nearSmall[island]!;
    return cells;
  }

  /** Whether this many more stacks can reach all the small islands that stacks on the `chosen` cells do not. */
  private canReach(stacks: number, chosen: CellSet): boolean {
    const { nearSmall, small } = this;
    if (small <= stacks) return true;
    let island = 0;
    while (island < small && nearSmall[island]! & chosen) island++;
    if (island === small) return true;
    for (let cells = nearSmall[island]!; cells !== 0 && stacks > 0; cells &= cells - 1) {
      if (this.canReach(stacks - 1, chosen | (cells & -cells))) return true;
    }
    return false;
  }
}
