import type { BudgetTracker } from "../budgetTracker.js";
import { ints, withRoom } from "../tables/arrays.js";
import type { LostTable } from "../tables/lostTable.js";
import type { Answer } from "../verdict.js";
import type { Islands } from "./islands.js";
import type { LayeredKeys } from "./keys.js";
import { cellIn, type Mover, type SlotMove, slotIn } from "./mover.js";
import type { LayeredState } from "./state.js";
import type { WinTable } from "./winTable.js";

/** Added to a listed move that merges and clears nothing. */
const QUIET = 1 << 20;
/** Below this sight, searching again is cheaper than storing the result. */
const LEAST_SIGHT_KEPT = 2;

/** The exact, depth-first searches. Each leaves the state as it found it. */
export class LayeredSearch {
  /** After a win, its moves from the last to the first. */
  readonly reversedLine: SlotMove[] = [];
  /** The moves still to be tried, of each position on the path. */
  private moves: Int32Array = ints(256);

  constructor(
    private readonly state: LayeredState,
    private readonly mover: Mover,
    private readonly keys: LayeredKeys,
    private readonly islands: Islands,
    private readonly budget: BudgetTracker,
    private readonly lost: LostTable,
    private readonly wins: WinTable,
  ) {}

  /** A winning line stops at the end of the game, or at a position that is already in `wins`. */
  run(): Answer {
    this.reversedLine.length = 0;
    return this.descend(0, 0);
  }

  /**
   * Undefined if the budget runs out. This follows the definition of sight (see `Lookahead`), so it must not use the
   * pruning rules: they see further than a player is asked to.
   */
  isLostWithin(sight: number, start = 0): boolean | undefined {
    const { state, mover, lost, keys } = this;
    if (state.isPlainlyLost) return true;
    if (sight <= 0 || state.hand === 0) return false;
    // A move fills at most one cell, so the board cannot fill up within this sight.
    if (!state.mustClear && state.freeCells >= sight) return false;
    if (sight >= LEAST_SIGHT_KEPT && lost.has(keys.key, this.writeKeyWith(sight))) return true;
    if (!this.budget.spend(1)) return undefined;
    const { mark } = state;
    const end = this.listMoves(start);
    for (let at = start; at < end; at++) {
      mover.play(this.moves[at]!);
      const isLost = this.isLostWithin(sight - 1, end);
      state.undo(mark);
      if (!isLost) return isLost;
    }
    if (sight >= LEAST_SIGHT_KEPT) lost.add(keys.key, this.writeKeyWith(sight));
    return true;
  }

  /**
   * Two quiet moves of one hand give the same position in either order. Quiet moves are tried slot by slot, so after
   * one of them, those of earlier slots lead to positions that are already known to be lost. `firstQuietSlot` skips
   * them.
   */
  private descend(start: number, firstQuietSlot: number): Answer {
    const { state, mover, lost, keys } = this;
    if (state.isWon) return "solvable";
    if (state.isPlainlyLost) return "unsolvable";
    const length = keys.write();
    if (lost.has(keys.key, length)) return "unsolvable";
    if (this.wins.has(keys.key, length)) return "solvable";
    if (this.islands.areCutOff()) return "unsolvable";
    if (!this.budget.spend(1)) return "unknown";
    const { mark, firstInHand } = state;
    const end = this.listPromising(start, firstQuietSlot);
    // Merges come first. Playing them all to find the best costs more than that order saves.
    for (let quiet = 0; quiet <= QUIET; quiet += QUIET) {
      for (let at = start; at < end; at++) {
        if ((this.moves[at]! & QUIET) !== quiet) continue;
        const move = this.moves[at]! - quiet;
        if (quiet) state.putDown(slotIn(move), cellIn(move));
        else mover.play(move);
        const answer = this.descend(end, quiet && state.firstInHand === firstInHand ? slotIn(move) : 0);
        state.undo(mark);
        if (answer !== "unsolvable") return answer === "solvable" ? this.wonBy(move) : answer;
      }
    }
    lost.add(keys.key, keys.write());
    return "unsolvable";
  }

  private listPromising(start: number, firstQuietSlot: number): number {
    const { state, mover } = this;
    const listed = this.listMoves(start);
    const { moves } = this;
    // A quiet move leaves its stack standing. That loses on the last turn if the board has to be empty, and on an
    // earlier turn if it takes the last free cell.
    const quietLoses = state.turn === state.turns - 1 ? state.mustClear : state.freeCells === 1;
    let end = start;
    for (let at = start; at < listed; at++) {
      const move = moves[at]!;
      if (this.islands.forbid(move)) continue;
      if (!mover.isQuiet(move)) moves[end++] = move;
      else if (!quietLoses && slotIn(move) >= firstQuietSlot) moves[end++] = move + QUIET;
    }
    return end;
  }

  private wonBy(move: SlotMove): Answer {
    this.reversedLine.push(move);
    return "solvable";
  }

  private listMoves(start: number): number {
    this.moves = withRoom(this.moves, start + this.state.handSize * this.state.freeCells);
    return this.mover.list(this.moves, start);
  }

  /** The extra word keeps this key apart from those of other sights, and from the keys of `run`. */
  private writeKeyWith(sight: number): number {
    const length = this.keys.write();
    this.keys.key[length] = sight;
    return length + 1;
  }
}
