import { type Move, moveOf } from "../../game/move.js";
import type { Position } from "../../game/position.js";
import type { Puzzle } from "../../game/puzzle.js";
import type { Meter } from "../meter.js";
import { LostTable } from "../tables/lostTable.js";
import { Beam } from "./beam.js";
import { Keys } from "./keys.js";
import { cellIn, Mover, type SlotMove, slotIn } from "./mover.js";
import { Search } from "./search.js";
import { State } from "./state.js";
import { Wins } from "./wins.js";

const FIRST_SHARE = 200;

/** Lets the search and the beam take turns, each for a share of nodes that doubles from round to round. */
export class LayeredEngine {
  private readonly state: State;
  private readonly mover: Mover;
  private readonly wins: Wins;
  private readonly search: Search;
  private readonly beam: Beam;

  constructor(
    puzzle: Puzzle,
    private readonly meter: Meter,
    tableBytes: number,
  ) {
    const state = new State(puzzle);
    const mover = new Mover(state);
    const keys = new Keys(state);
    this.state = state;
    this.mover = mover;
    this.wins = new Wins(state, mover, keys, tableBytes / 8);
    this.search = new Search(state, mover, keys, meter, new LostTable(tableBytes / 2), this.wins);
    this.beam = new Beam(state, mover, keys, meter, tableBytes / 4);
  }

  run(position: Position): Move[] | "unsolvable" | "unknown" {
    const { state, meter, search, beam } = this;
    state.load(position);
    const turns = position.puzzle.stacks.length - state.turn;
    let width = 0;
    for (let share = FIRST_SHARE; ; share *= 2) {
      const answer = meter.share(share, () => search.run());
      if (answer !== "unknown")
        return answer === "solvable" ? this.lineFrom(search.backwards.toReversed()) : answer;
      if (!meter.spend(1)) return "unknown";
      if (width === beam.widest) continue;
      width = Math.min(beam.widest, Math.ceil(share / turns));
      const line = beam.run(width);
      if (line) return this.lineFrom(line);
    }
  }

  isLostWithin(position: Position, sight: number): boolean | undefined {
    this.state.load(position);
    return this.search.isLostWithin(sight);
  }

  private lineFrom(opening: readonly SlotMove[]): Move[] {
    const { state, mover } = this;
    return this.wins.complete(opening).map((move) => {
      const earlierSlots = state.hand & ((1 << slotIn(move)) - 1);
      mover.play(move);
      return moveOf(cellIn(move), (earlierSlots & 1) + (earlierSlots >> 1));
    });
  }
}
