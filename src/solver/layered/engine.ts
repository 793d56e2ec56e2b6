import { type Move, moveOf } from "../../rules/move.js";
import type { Position } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Meter } from "../meter.js";
import { LostTable } from "../tables/lostTable.js";
import { Beam } from "./beam.js";
import { MOST_CELLS_IN_A_SET, sizeOf } from "./cellSets.js";
import { Islands } from "./islands.js";
import { Keys } from "./keys.js";
import { cellIn, Mover, type SlotMove, slotIn } from "./mover.js";
import { Outlook } from "./longGameHeuristic.js";
import { Search } from "./search.js";
import { State } from "./state.js";
import { Wins } from "./wins.js";

const FIRST_SHARE = 400;
/** In a shorter game the search finds most wins by itself, and the beam gets less. */
const TURNS_FOR_EQUAL_SHARES = 15;
const BEAM_PART_POWER = 4;
/** In such a game, a narrower one is not worth setting up. */
const NARROWEST_BEAM = 16;
const LARGEST_BEAM_PART = 2;
/** From so many stacks on, the beam goes by `Outlook`. Dailies are shorter, and a seed must keep giving the same ones. */
const STACKS_IN_A_LONG_GAME = 15;
/** Far from the end of such a game, the search hardly ever decides. */
const SEARCH_PART_IN_A_LONG_GAME = 1 / 4;

/** Lets the search and the beam take turns, each for a share of nodes that doubles from round to round. */
export class LayeredEngine {
  private readonly state: State;
  private readonly mover: Mover;
  private readonly keys: Keys;
  private readonly islands: Islands;
  private readonly wins: Wins;
  private readonly search: Search;
  private readonly isLong: boolean;
  private beam: Beam | undefined;

  constructor(
    puzzle: Puzzle,
    private readonly meter: Meter,
    private readonly tableBytes: number,
  ) {
    this.state = new State(puzzle);
    this.mover = new Mover(this.state);
    this.keys = new Keys(this.state);
    this.islands = new Islands(this.state);
    const { state, mover, keys, islands } = this;
    this.isLong =
      state.mustClear && state.turns >= STACKS_IN_A_LONG_GAME && state.cells <= MOST_CELLS_IN_A_SET;
    this.wins = new Wins(state, mover, keys, tableBytes / 8);
    this.search = new Search(state, mover, keys, islands, meter, new LostTable(tableBytes / 2), this.wins);
  }

  run(position: Position): Move[] | "unsolvable" | "unknown" {
    const { state, meter, search } = this;
    state.load(position);
    const turns = position.puzzle.stacks.length - state.turn;
    const beamPart = Math.min(LARGEST_BEAM_PART, (turns / TURNS_FOR_EQUAL_SHARES) ** BEAM_PART_POWER);
    const searchPart = this.isLong && beamPart === LARGEST_BEAM_PART ? SEARCH_PART_IN_A_LONG_GAME : 1;
    // The search needs a node for each turn, even if it never goes wrong.
    for (let share = FIRST_SHARE + turns; ; share *= 2) {
      const answer = meter.share(searchPart * share, () => search.run());
      if (answer === "solvable") return this.lineFrom(search.backwards.toReversed());
      if (answer === "unsolvable" || !meter.spend(1)) return answer;
      const width = Math.ceil((beamPart * share) / turns);
      if (width < NARROWEST_BEAM && beamPart < 1) continue;
      this.beam ??= new Beam(
        state,
        this.mover,
        this.keys,
        this.islands,
        meter,
        this.tableBytes / 4,
        this.isLong ? new Outlook(state) : undefined,
      );
      const line = this.beam.run(width);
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
      return moveOf(cellIn(move), sizeOf(earlierSlots));
    });
  }
}
