import type { Reason } from "../../rules/facts.js";
import { type Move, moveOf } from "../../rules/move.js";
import type { Position } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { BudgetTracker, countDown } from "../budgetTracker.js";
import type { Engine, SearchResult } from "../engine.js";
import type { Lookahead } from "../explain/lookahead.js";
import { LostTable } from "../tables/lostTable.js";
import type { Budget } from "../verdict.js";
import { Beam } from "./beam.js";
import { MOST_CELLS_IN_A_SET, sizeOf } from "./cellSets.js";
import { layeredHintOrder } from "./hintOrder.js";
import { Islands } from "./islands.js";
import { LayeredKeys } from "./keys.js";
import { LongGameHeuristic } from "./longGameHeuristic.js";
import { LayeredLookahead } from "./lookahead.js";
import { cellIn, Mover, type SlotMove, slotIn } from "./mover.js";
import { LayeredSearch } from "./search.js";
import { LayeredState } from "./state.js";
import { WinTable } from "./winTable.js";

const FIRST_SHARE = 400;
/** In a shorter game the exact search finds most wins by itself, so the beam gets a smaller share. */
const TURNS_FOR_EQUAL_SHARES = 15;
const BEAM_PART_POWER = 4;
/** In those shorter games, a narrower beam is not worth setting up. */
const NARROWEST_BEAM = 16;
const LARGEST_BEAM_PART = 2;
/**
 * From this many stacks on, the beam uses `LongGameHeuristic`. Dailies are shorter, so lowering this could change the
 * ones that a seed gives.
 */
const STACKS_IN_A_LONG_GAME = 15;
/** Far from the end of a long game, the exact search hardly ever decides. */
const SEARCH_PART_IN_A_LONG_GAME = 1 / 4;

/**
 * The engine for puzzles with layers, standing stacks or a hand. The exact search and the beam take turns, each for a
 * share of nodes that doubles in every round.
 */
export class LayeredEngine implements Engine {
  readonly hintNodes = { forOne: 8000, forAll: 24_000 };
  readonly hintOrder = layeredHintOrder;
  /** Counts the work of explanations apart from that of searches, so that a long search leaves them their nodes. */
  private readonly explanationBudget = new BudgetTracker();
  private readonly state: LayeredState;
  private readonly mover: Mover;
  private readonly keys: LayeredKeys;
  private readonly islands: Islands;
  private readonly wins: WinTable;
  private readonly search: LayeredSearch;
  private readonly isLong: boolean;
  private beam: Beam | undefined;

  constructor(
    puzzle: Puzzle,
    readonly budget: BudgetTracker,
    private readonly tableBytes: number,
  ) {
    this.state = new LayeredState(puzzle);
    this.mover = new Mover(this.state);
    this.keys = new LayeredKeys(this.state);
    this.islands = new Islands(this.state);
    const { state, mover, keys, islands } = this;
    this.isLong =
      state.mustClear && state.turns >= STACKS_IN_A_LONG_GAME && state.cells <= MOST_CELLS_IN_A_SET;
    this.wins = new WinTable(state, mover, keys, tableBytes / 8);
    this.search = new LayeredSearch(
      state,
      mover,
      keys,
      islands,
      budget,
      new LostTable(tableBytes / 2),
      this.wins,
    );
  }

  get nodes(): number {
    return this.budget.nodes + this.explanationBudget.nodes;
  }

  run(position: Position): SearchResult {
    const { state, budget, search } = this;
    state.load(position);
    const turns = position.puzzle.stacks.length - state.turn;
    const beamPart = Math.min(LARGEST_BEAM_PART, (turns / TURNS_FOR_EQUAL_SHARES) ** BEAM_PART_POWER);
    const searchPart = this.isLong && beamPart === LARGEST_BEAM_PART ? SEARCH_PART_IN_A_LONG_GAME : 1;
    // The search needs a node for each turn, even if it never goes wrong.
    for (let share = FIRST_SHARE + turns; ; share *= 2) {
      const answer = budget.share(searchPart * share, () => search.run());
      if (answer === "solvable") return this.lineFrom(search.reversedLine.toReversed());
      if (answer === "unsolvable" || !budget.spend(1)) return answer;
      const width = Math.ceil((beamPart * share) / turns);
      if (width < NARROWEST_BEAM && beamPart < 1) continue;
      this.beam ??= new Beam(
        state,
        this.mover,
        this.keys,
        this.islands,
        budget,
        this.tableBytes / 4,
        this.isLong ? new LongGameHeuristic(state) : undefined,
      );
      const line = this.beam.run(width);
      if (line) return this.lineFrom(line);
    }
  }

  /** This engine knows only the most general reasons. `explain/` finds better ones for losses that are in sight. */
  reasonFor(): Reason {
    const { mustClear, turns } = this.state;
    return mustClear ? { kind: "every-line-loses" } : { kind: "no-room", turn: turns - 1, stuck: [] };
  }

  lookahead(limits: Budget): Lookahead {
    this.explanationBudget.start(limits);
    const budgetLeft = countDown(limits, this);
    return new LayeredLookahead(this.explanationBudget, (position, sight) =>
      this.isLostWithin(position, sight, budgetLeft()),
    );
  }

  /** Whether looking so many stacks ahead shows a loss. Undefined if the budget runs out. */
  isLostWithin(position: Position, sight: number, limits: Budget): boolean | undefined {
    this.budget.start(limits);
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
