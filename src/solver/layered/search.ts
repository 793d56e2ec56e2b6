import type { Meter } from "../meter.js";
import { withRoom } from "../tables/keyTable.js";
import type { LostTable } from "../tables/lostTable.js";
import type { Answer } from "../verdict.js";
import type { Islands } from "./islands.js";
import type { Keys } from "./keys.js";
import { type Mover, SLOT_MOVE_BITS, type SlotMove } from "./mover.js";
import type { State } from "./state.js";
import type { Wins } from "./wins.js";

/** A move and its rank share a word. Each layer that it takes away and each cell that it frees lowers the rank. */
const QUIET_RANK = (1 << (31 - SLOT_MOVE_BITS)) - 1;
const MOVE_MASK = (1 << SLOT_MOVE_BITS) - 1;
/** Below this sight, looking again is cheaper than remembering. */
const LEAST_SIGHT_KEPT = 2;

/** The exact, depth-first searches. Each leaves the state as it found it. */
export class Search {
  /** After a win, its moves from the last to the first. */
  readonly backwards: SlotMove[] = [];
  /** The moves still to be tried, of each position on the path. */
  private moves: Int32Array = new Int32Array(16);

  constructor(
    private readonly state: State,
    private readonly mover: Mover,
    private readonly keys: Keys,
    private readonly islands: Islands,
    private readonly meter: Meter,
    private readonly lost: LostTable,
    private readonly wins: Wins,
  ) {}

  /** A win ends where the game does, or in a position that `wins` knows. */
  run(): Answer {
    this.backwards.length = 0;
    return this.state.isPlainlyLost ? "unsolvable" : this.descend(0);
  }

  /** It follows the definition of sight, so no other rule may cut it short. */
  isLostWithin(sight: number, start = 0): boolean | undefined {
    const { state, mover, lost, keys } = this;
    if (state.isPlainlyLost) return true;
    if (sight <= 0 || state.hand === 0) return false;
    // A move fills one cell at most.
    if (state.puzzle.goal === "fitting" && state.freeCells >= sight) return false;
    if (sight >= LEAST_SIGHT_KEPT && lost.has(keys.key, this.writeKeyWith(sight))) return true;
    if (!this.meter.spend(1)) return undefined;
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

  private descend(start: number): Answer {
    const { state, mover, lost, keys } = this;
    if (state.isWon) return "solvable";
    const length = keys.write();
    if (lost.has(keys.key, length)) return "unsolvable";
    if (this.wins.has(keys.key, length)) return "solvable";
    if (this.islands.areCutOff()) return "unsolvable";
    if (!this.meter.spend(1)) return "unknown";
    const { mark } = state;
    const end = this.listPromising(start);
    for (let at = start; at < end; at++) {
      const move = this.moves[at]! & MOVE_MASK;
      mover.play(move);
      const answer = this.descend(end);
      state.undo(mark);
      if (answer !== "unsolvable") return answer === "solvable" ? this.wonBy(move) : answer;
    }
    lost.add(keys.key, keys.write());
    return "unsolvable";
  }

  /** The moves that do not lose on the spot, with those first that leave the fewest layers and stacks. */
  private listPromising(start: number): number {
    const { state, mover } = this;
    const listed = this.listMoves(start);
    const { mark, layersLeft, freeCells } = state;
    const isLastMove = state.turn === state.puzzle.stacks.length - 1;
    // A quiet move leaves its stack standing: on the board that has to be bare, or on the cell that the next one needs.
    const quietLoses = isLastMove ? state.puzzle.goal === "empty" : freeCells === 1;
    let end = start;
    for (let at = start; at < listed; at++) {
      const move = this.moves[at]!;
      let rank = QUIET_RANK;
      if (!mover.isQuiet(move)) {
        mover.play(move);
        const { isPlainlyLost } = state;
        rank -= layersLeft - state.layersLeft + (state.freeCells - freeCells + 1);
        state.undo(mark);
        if (isPlainlyLost) continue;
      } else if (quietLoses) continue;
      insert(this.moves, start, end++, (rank << SLOT_MOVE_BITS) | move);
    }
    return end;
  }

  private wonBy(move: SlotMove): Answer {
    this.backwards.push(move);
    return "solvable";
  }

  private listMoves(start: number): number {
    this.moves = withRoom(this.moves, start + this.state.handSize * this.state.freeCells);
    return this.mover.list(this.moves, start);
  }

  /** The added word keeps it apart from the keys of other sights, and of plain losses. */
  private writeKeyWith(sight: number): number {
    const length = this.keys.write();
    this.keys.key[length] = sight;
    return length + 1;
  }
}

function insert(sorted: Int32Array, start: number, end: number, value: number): void {
  let at = end;
  for (; at > start && sorted[at - 1]! > value; at--) sorted[at] = sorted[at - 1]!;
  sorted[at] = value;
}
