import type { Cell } from "../../rules/board.js";
import type { Position } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { Solo } from "./colour/colourSolver.js";
import type { Meter } from "../meter.js";
import { Panel } from "./crowded/crowdedSolver.js";
import { Planner } from "./repairSearch.js";
import { Search } from "./search/search.js";
import { shortcutLine } from "../shortcuts.js";

/** A winning line, or the lack of one. */
export type Outcome = Cell[] | "unsolvable" | "unknown";

const FIRST_SHARE = 6000;
/** On smaller boards the search finds most wins by itself, and the planner gets less. */
const CELLS_FOR_EQUAL_SHARES = 19;
/** Most positions are settled before the shares reach this, and are spared the cost of setting `Panel` up. */
const PANEL_SHARE = 24_000;
/** Shares for each strategy of an exact panel. A small board is soon searched whole, so there they get less. */
const PANEL_PART = 3;
const CELLS_FOR_WHOLE_PANEL_PART = 11;
const ONE_COLOUR_TABLE_BYTES = 2 * 1024 * 1024;
const LINES_KEPT = 16;

/** Runs the strategies in turn, each for a share of nodes. Shares double, until an exact panel joins in. */
export class Engine {
  readonly solo: Solo;
  private readonly search: Search;
  /** Wins that were hard to find, from the first stack. A player who follows one needs no new search. */
  private readonly lines: Cell[][] = [];

  constructor(
    private readonly puzzle: Puzzle,
    private readonly meter: Meter,
    tableBytes: number,
  ) {
    this.solo = new Solo(puzzle, meter, tableBytes / 2);
    this.search = new Search(this.solo, [...puzzle.colours.keys()], tableBytes / 2);
  }

  run(position: Position): Outcome {
    const { played } = position;
    const known =
      this.lines.find((line) => played.every((cell, turn) => line[turn] === cell)) ??
      (played.length === 0 ? shortcutLine(this.puzzle) : undefined);
    if (known) return known.slice(played.length);

    const firstNode = this.meter.nodes;
    const outcome = this.takeTurns(position);
    if (typeof outcome === "string") return outcome;
    const moves = outcome.slice(played.length);
    if (this.meter.nodes - firstNode > FIRST_SHARE) {
      this.lines.unshift([...played, ...moves]);
      this.lines.splice(LINES_KEPT);
    }
    return moves;
  }

  /** A win comes as the cell of each turn. */
  private takeTurns(position: Position): Outcome {
    const { meter, search } = this;
    const plannerPart = Math.min(1, position.cells.length / CELLS_FOR_EQUAL_SHARES) ** 2;
    const exactPart = PANEL_PART * Math.min(1, position.cells.length / CELLS_FOR_WHOLE_PANEL_PART) ** 6;
    let planner: Planner | undefined;
    let panel: Panel | undefined;
    let doubtful: Colour[] | undefined;
    for (let share = FIRST_SHARE; ; share *= panel?.isExact ? 1 : 2) {
      const answer = meter.share(share, () => search.run(position));
      if (answer !== "unknown") return answer === "solvable" ? search.cellOfTurn : answer;
      if (!meter.spend(1)) return "unknown";
      doubtful ??= this.puzzle.colours.length > 1 ? [...this.puzzle.colours.keys()] : [];
      if (meter.share(share / 4, () => this.strandsOneOf(doubtful!, position))) return "unsolvable";
      if (share >= PANEL_SHARE) panel ??= new Panel(position, meter);
      const found = panel?.run(Math.ceil(share * (panel.isExact ? exactPart : plannerPart / 2)));
      if (found) return found === "unsolvable" ? found : [...position.played, ...found];
      if (panel?.isExact) continue;
      planner ??= new Planner(this.solo, position);
      if (meter.share(Math.ceil(share * plannerPart), () => planner!.run())) return planner.cellOfTurn;
    }
  }

  /**
   * Searches each colour alone, further than `Solo` does in passing. The main search would only learn of a colour
   * that fails late after getting all others that far. Colours that can be cleared leave the queue.
   */
  private strandsOneOf(queue: Colour[], position: Position): boolean {
    const { solo } = this;
    for (let colour = queue.shift(); colour !== undefined; colour = queue.shift()) {
      if (solo.isSafe(solo.states.stateIn(position, colour)) && this.meter.spend(1)) continue;
      const answer = new Search(solo, [colour], ONE_COLOUR_TABLE_BYTES).run(position);
      if (answer === "unsolvable") return true;
      if (answer === "unknown") {
        queue.push(colour);
        break;
      }
    }
    return false;
  }
}
