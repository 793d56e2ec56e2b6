import type { Cell } from "../../rules/board.js";
import type { Reason } from "../../rules/facts.js";
import type { Position } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import type { BudgetTracker } from "../budgetTracker.js";
import type { Engine, SearchResult } from "../engine.js";
import { Lookahead } from "../explain/lookahead.js";
import { ColourSolver } from "./colour/colourSolver.js";
import { CrowdedSolver } from "./crowded/crowdedSolver.js";
import { solidHintOrder } from "./hintOrder.js";
import { simplestReason } from "./reasons/simplestReason.js";
import { RepairSearch } from "./repairSearch.js";
import { SolidSearch } from "./search/search.js";
import { shortcutLine } from "./shortcuts/shortcutLine.js";
import { isStrandedAlone } from "./stranded.js";

const FIRST_SHARE = 6000;
/** On smaller boards the exact search finds most wins by itself, so `RepairSearch` gets a smaller share. */
const CELLS_FOR_EQUAL_SHARES = 19;
/** `CrowdedSolver` starts once the shares reach this. Most positions are decided sooner, and save its costly set-up. */
const SHARE_FOR_CROWDED = 24_000;
/**
 * How many shares each strategy of an exact `CrowdedSolver` gets. The exact search soon exhausts a small board, so
 * there they get fewer.
 */
const CROWDED_PART = 3;
const CELLS_FOR_WHOLE_CROWDED_PART = 11;
const ONE_COLOUR_TABLE_BYTES = 2 * 1024 * 1024;
const LINES_KEPT = 16;

/**
 * The engine for solid stacks. It runs its strategies in turn, each for a share of nodes, until one decides the
 * position. The shares double in each round, until `CrowdedSolver` is exact and replaces `RepairSearch`.
 */
export class SolidEngine implements Engine {
  readonly hintNodes = { forOne: 20_000, forAll: 60_000 };
  readonly hintOrder = solidHintOrder;
  private readonly colourSolver: ColourSolver;
  private readonly search: SolidSearch;
  /**
   * Winning lines that were hard to find, each from the start of the game. A player who follows one needs no search.
   */
  private readonly lines: Cell[][] = [];

  constructor(
    private readonly puzzle: Puzzle,
    private readonly budget: BudgetTracker,
    tableBytes: number,
  ) {
    this.colourSolver = new ColourSolver(puzzle, budget, tableBytes / 2);
    this.search = new SolidSearch(this.colourSolver, [...puzzle.colours.keys()], tableBytes / 2);
  }

  get nodes(): number {
    return this.budget.nodes;
  }

  run(position: Position): SearchResult {
    const { played } = position;
    const known =
      this.lines.find((line) => played.every((cell, turn) => line[turn] === cell)) ??
      (played.length === 0 ? shortcutLine(this.puzzle) : undefined);
    if (known) return known.slice(played.length);

    const firstNode = this.budget.nodes;
    const result = this.alternateStrategies(position);
    if (typeof result === "string") return result;
    const moves = result.slice(played.length);
    if (this.budget.nodes - firstNode > FIRST_SHARE) {
      this.lines.unshift([...played, ...moves]);
      this.lines.splice(LINES_KEPT);
    }
    return moves;
  }

  reasonFor(lost: Position): Reason {
    return simplestReason(this.colourSolver, lost);
  }

  lookahead(): Lookahead {
    return new Lookahead(this.budget, (position, colour) =>
      isStrandedAlone(this.colourSolver, position, colour),
    );
  }

  /** A win is returned as the cell of each turn from the start of the game, not from the position. */
  private alternateStrategies(position: Position): SearchResult {
    const { budget, search } = this;
    const repairPart = Math.min(1, position.cells.length / CELLS_FOR_EQUAL_SHARES) ** 2;
    const exactPart = CROWDED_PART * Math.min(1, position.cells.length / CELLS_FOR_WHOLE_CROWDED_PART) ** 6;
    let repairSearch: RepairSearch | undefined;
    let crowdedSolver: CrowdedSolver | undefined;
    let undecidedColours: Colour[] | undefined;
    for (let share = FIRST_SHARE; ; share *= crowdedSolver?.isExact ? 1 : 2) {
      const answer = budget.share(share, () => search.run(position));
      if (answer !== "unknown") return answer === "solvable" ? search.cellOfTurn : answer;
      if (!budget.spend(1)) return "unknown";
      undecidedColours ??= this.puzzle.colours.length > 1 ? [...this.puzzle.colours.keys()] : [];
      if (budget.share(share / 4, () => this.isAnyStranded(undecidedColours!, position))) return "unsolvable";
      if (share >= SHARE_FOR_CROWDED) crowdedSolver ??= new CrowdedSolver(position, budget);
      const found = crowdedSolver?.run(
        Math.ceil(share * (crowdedSolver.isExact ? exactPart : repairPart / 2)),
      );
      if (found) return found === "unsolvable" ? found : [...position.played, ...found];
      if (crowdedSolver?.isExact) continue;
      repairSearch ??= new RepairSearch(this.colourSolver, position);
      if (budget.share(Math.ceil(share * repairPart), () => repairSearch!.run()))
        return repairSearch.cellOfTurn;
    }
  }

  /**
   * Searches each colour alone, for longer than `ColourSolver` does. The main search would only notice a colour that
   * fails late after playing all other colours that far. Colours that can be cleared leave the queue.
   */
  private isAnyStranded(queue: Colour[], position: Position): boolean {
    const { colourSolver } = this;
    for (let colour = queue.shift(); colour !== undefined; colour = queue.shift()) {
      if (colourSolver.isSafe(colourSolver.states.stateIn(position, colour)) && this.budget.spend(1))
        continue;
      const answer = new SolidSearch(colourSolver, [colour], ONE_COLOUR_TABLE_BYTES).run(position);
      if (answer === "unsolvable") return true;
      if (answer === "unknown") {
        queue.push(colour);
        break;
      }
    }
    return false;
  }
}
