import { type Board, type Cell, edgesOf } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { BudgetTracker } from "../../budgetTracker.js";
import { Negotiation } from "./negotiation.js";
import { type ColourPatterns, patternsOf } from "./patterns.js";
import { PlanFinder } from "./planFinder.js";
import { PriceProof } from "./priceProof.js";
import { type Resumable, resume } from "./resumable.js";
import { decideBySat } from "./sat/encoding.js";

/**
 * These bound the memory and the time of one step. Slots are cells × turns, and patterns are counted over all colours.
 */
const MOST_SLOTS = 5000;
const MOST_SLOTS_FOR_SAT = 2000;
const MOST_CELLS = 64;
const MOST_EDGES = 200;
const MOST_PATTERNS = 6000;
/** The SAT solver rarely finishes on a large position, so it gets more shares the smaller the position is. */
const SLOTS_FOR_ONE_SHARE = 700;
const MOST_SHARES = 5;

/** The moves of a win, or a loss. Undefined from a strategy that has given up. */
type Finding = Cell[] | "unsolvable" | undefined;

interface Strategy {
  readonly work: Resumable<Finding>;
  readonly shares: number;
  /** Takes its place if it gives up. */
  readonly fallback?: Strategy;
}

/**
 * Decides crowded boards, where a search turn by turn has too many orders of moves to try. Its strategies treat each
 * colour's future as a whole. They list the ways in which its stacks can merge (`Pattern`), so they do best on colours
 * with few stacks.
 */
export class CrowdedSolver {
  private readonly setUp: Resumable<void>;
  private strategies: Strategy[] = [];
  /** Turns true once all patterns of all colours are listed. */
  isExact = false;

  constructor(
    private readonly position: Position,
    private readonly budget: BudgetTracker,
  ) {
    this.setUp = this.chooseStrategies();
  }

  /** Lets each strategy go on from where it stopped. A share is this many nodes. */
  run(share: number): Finding {
    const { budget } = this;
    if (!resume(this.setUp, budget).done) return undefined;
    for (const strategy of this.strategies) {
      if (!budget.spend(0)) break;
      const step = budget.share(Math.ceil(share * strategy.shares), () => resume(strategy.work, budget));
      if (!step.done) continue;
      if (step.value) return step.value;
      this.strategies = this.strategies.flatMap((other) =>
        other === strategy ? (strategy.fallback ?? []) : other,
      );
    }
    return undefined;
  }

  private *chooseStrategies(): Resumable<void> {
    const { puzzle, cells, played } = this.position;
    const turns = 1 + puzzle.stacks.length - played.length;
    if (cells.length > MOST_CELLS || cells.length * turns > MOST_SLOTS) return;
    if (edgesOf(puzzle.board).length > MOST_EDGES) return;
    const forWins: ColourPatterns[] = [];
    const forLosses: ColourPatterns[] = [];
    for (let colour = 0, patterns = 0; colour < puzzle.colours.length; colour++) {
      const all = yield* patternsOf(this.position, colour, "all");
      const likely = all ?? (yield* patternsOf(this.position, colour, "likely"));
      const opening = all ?? (yield* patternsOf(this.position, colour, "opening"));
      if (!likely || !opening) return;
      patterns += Math.max(likely.patterns.length, opening.patterns.length);
      if (patterns > MOST_PATTERNS) return;
      if (likely.turns.length === 0) continue;
      forWins.push(likely);
      forLosses.push(opening);
    }
    this.isExact = forWins.every((likely, colour) => likely === forLosses[colour]);
    const { board } = puzzle;
    const slots = cells.length * turns;
    // Prices prove a lack of room. Where there is room but the shapes do not fit, the SAT solver does better.
    const fallback =
      this.isExact && slots <= MOST_SLOTS_FOR_SAT
        ? {
            work: decideBySat(board, forLosses),
            shares: Math.min(MOST_SHARES, (SLOTS_FOR_ONE_SHARE / slots) ** 3),
          }
        : undefined;
    this.strategies = [
      { work: negotiate(board, forWins, turns), shares: 1 },
      { work: proveByPrices(board, forLosses, turns), shares: 1, fallback },
    ];
  }
}

function* negotiate(board: Board, colours: readonly ColourPatterns[], turns: number): Resumable<Finding> {
  return yield* new Negotiation(yield* findersFor(board, colours), board.neighbours.length, turns).run();
}

function* proveByPrices(board: Board, colours: readonly ColourPatterns[], turns: number): Resumable<Finding> {
  const proof = new PriceProof(yield* findersFor(board, colours), board.neighbours.length, turns);
  return (yield* proof.run()) ? "unsolvable" : undefined;
}

function* findersFor(board: Board, colours: readonly ColourPatterns[]): Resumable<PlanFinder[]> {
  const finders: PlanFinder[] = [];
  for (const colour of colours) {
    finders.push(new PlanFinder(board, colour));
    yield 40 + 8 * colour.patterns.length;
  }
  return finders;
}
