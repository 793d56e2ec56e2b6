import type { Cell } from "../../rules/board.js";
import { stepsFrom } from "../../rules/settle.js";
import { filled, ints } from "../tables/arrays.js";
import { NOTHING } from "./stackKinds.js";
import type { LayeredState } from "./state.js";

/**
 * A move as the searches write it: a cell and a *slot*, which is the stack's place in the hand when that was dealt.
 * Unlike the pick of a `Move`, it does not change as other stacks are played.
 */
export type SlotMove = number;

export const slotMove = (cell: Cell, slot: number): SlotMove => (slot << 16) | cell;
export const cellIn = (move: SlotMove): Cell => move & 0xffff;
export const slotIn = (move: SlotMove): number => move >> 16;

/** The move rule of `rules/settle.ts` on a `LayeredState`, without allocating. Tests check that the two agree. */
export class Mover {
  /** The neighbours of all cells in one array, and by cell the index at which its own begin. */
  private readonly neighbours: Int32Array;
  private readonly firstNeighbour: Int32Array;
  private readonly steps: (Int32Array | undefined)[];
  /** The cells whose tops were uncovered in the last step. Only these can start a merge. */
  private readonly uncovered: Int32Array;
  /** The cells of this step's groups, one group after another. */
  private readonly members: Int32Array;
  private readonly groupEnds: Int32Array;
  private readonly isMember: Uint8Array;

  constructor(private readonly state: LayeredState) {
    const { neighbours } = state.puzzle.board;
    this.neighbours = ints(neighbours.reduce((sum, { length }) => sum + length, 0));
    this.firstNeighbour = ints(state.cells + 1);
    for (const [cell, around] of neighbours.entries()) {
      this.neighbours.set(around, this.firstNeighbour[cell]!);
      this.firstNeighbour[cell + 1] = this.firstNeighbour[cell]! + around.length;
    }
    this.steps = filled(state.cells, undefined);
    this.uncovered = ints(state.cells);
    this.members = ints(state.cells);
    this.groupEnds = ints(state.cells);
    this.isMember = new Uint8Array(state.cells);
  }

  /**
   * Writes the legal moves from index `start` on, and returns their end. Equal stacks in hand lead to the same
   * positions, so only the first of them is listed.
   */
  list(moves: Int32Array, start: number): number {
    const { state } = this;
    let end = start;
    for (let slot = 0; slot < state.handSize; slot++) {
      if (!(state.hand & (1 << slot)) || this.hasEarlierTwin(slot)) continue;
      for (let cell = 0; cell < state.cells; cell++) {
        if (state.kind(cell) === NOTHING) moves[end++] = slotMove(cell, slot);
      }
    }
    return end;
  }

  /**
   * A move is *quiet* if it merges and clears nothing. Most moves are, and this test is much cheaper than playing one.
   */
  isQuiet(move: SlotMove): boolean {
    const { state } = this;
    const index = state.firstInHand + slotIn(move);
    const colour = state.kinds.colour[state.kinds.dealt[index]!];
    const last = this.firstNeighbour[cellIn(move) + 1]!;
    for (let next = this.firstNeighbour[cellIn(move)]!; next < last; next++) {
      if (state.kinds.colour[state.kind(this.neighbours[next]!)] === colour) return false;
    }
    return state.kinds.dealtHeight[index]! < state.threshold;
  }

  play(move: SlotMove): void {
    const { state, uncovered, members, groupEnds } = this;
    const { threshold } = state;
    const played = cellIn(move);
    state.putDown(slotIn(move), played);
    uncovered[0] = played;
    let count = 1;
    let mayClear = state.height(played) >= threshold;
    while (count > 0 || mayClear) {
      const groups = this.findGroups(count);
      count = 0;
      for (let group = 0, start = 0; group < groups; start = groupEnds[group++]!) {
        const end = groupEnds[group]!;
        const onto = this.gatheringPlace(start, end, played);
        for (let at = start; at < end; at++) {
          const cell = members[at]!;
          this.isMember[cell] = 0;
          if (cell === onto) continue;
          state.raise(onto, state.lift(cell));
          if (state.kind(cell) !== NOTHING) uncovered[count++] = cell;
          if (state.height(cell) >= threshold) mayClear = true;
        }
        if (state.height(onto) >= threshold) mayClear = true;
      }
      if (groups > 0 || !mayClear) continue;
      mayClear = false;
      for (let cell = 0; cell < state.cells; cell++) {
        if (state.height(cell) < threshold) continue;
        state.clear(cell);
        if (state.kind(cell) !== NOTHING) uncovered[count++] = cell;
        if (state.height(cell) >= threshold) mayClear = true;
      }
    }
  }

  private findGroups(seeds: number): number {
    const { state, members, isMember } = this;
    const { colour } = state.kinds;
    let groups = 0;
    let end = 0;
    for (let seed = 0; seed < seeds; seed++) {
      const first = this.uncovered[seed]!;
      if (isMember[first]) continue;
      const shown = colour[state.kind(first)]!;
      const start = end;
      members[end++] = first;
      isMember[first] = 1;
      for (let at = start; at < end; at++) {
        const last = this.firstNeighbour[members[at]! + 1]!;
        for (let next = this.firstNeighbour[members[at]!]!; next < last; next++) {
          const cell = this.neighbours[next]!;
          if (colour[state.kind(cell)] !== shown || isMember[cell]) continue;
          members[end++] = cell;
          isMember[cell] = 1;
        }
      }
      if (end - start > 1) this.groupEnds[groups++] = end;
      else isMember[members[--end]!] = 0;
    }
    return groups;
  }

  private gatheringPlace(start: number, end: number, played: Cell): Cell {
    const { state } = this;
    const { cells } = state;
    this.steps[played] ??= new Int32Array(stepsFrom(state.puzzle.board, played) as number[]);
    const steps = this.steps[played];
    let best = 0x7fffffff;
    for (let at = start; at < end; at++) {
      const cell = this.members[at]!;
      const layered = state.kinds.under[state.kind(cell)] === NOTHING ? 0 : cells;
      // A chain spreads from the cell played, so each of its cells is within reach.
      best = Math.min(best, ((layered + steps[cell]!) << 16) | cell);
    }
    return best & 0xffff;
  }

  private hasEarlierTwin(slot: number): boolean {
    const { hand, firstInHand, kinds } = this.state;
    const index = firstInHand + slot;
    for (let other = firstInHand; other < index; other++) {
      if (!(hand & (1 << (other - firstInHand))) || kinds.dealt[other] !== kinds.dealt[index]) continue;
      if (kinds.dealtHeight[other] === kinds.dealtHeight[index]) return true;
    }
    return false;
  }
}
