import { type Explanation, marksOf, type WalkStep, type WhyStep } from "../rules/explanation.js";
import type { AdviceFact, LossFact, Reason } from "../rules/facts.js";
import type { Move } from "../rules/move.js";
import type { Position } from "../rules/position.js";
import { DEEPEST_SIGHT, type Goal, isLayered, type Puzzle } from "../rules/puzzle.js";
import { english } from "../text/english.js";
import { asClause, factWords, walkWithWords } from "../text/facts.js";
import { BudgetTracker, countDown } from "./budgetTracker.js";
import type { Engine, EngineClass } from "./engine.js";
import { adviceFact } from "./explain/advice.js";
import { type Lookahead, withinBudget } from "./explain/lookahead.js";
import { generalFact, lossFact } from "./explain/lossFact.js";
import { walkOf } from "./explain/walk.js";
import { naturalWinningMove } from "./hint.js";
import { LayeredEngine } from "./layered/engine.js";
import { SolidEngine } from "./solid/engine.js";
import type { Answer, Budget, Verdict } from "./verdict.js";

/**
 * The engine that decides each goal, for solid and for layered puzzles. These two know a goal only by `mustClear`: they
 * place every stack, and clear the board if that is set. A goal that asks for anything else needs another engine.
 */
const ENGINES: Record<Goal, { readonly solid: EngineClass; readonly layered: EngineClass }> = {
  empty: { solid: SolidEngine, layered: LayeredEngine },
  fitting: { solid: SolidEngine, layered: LayeredEngine },
};

const DEFAULT_TABLE_BYTES = 96 * 1024 * 1024;
/** Finding a reason may take this many nodes. In `solve` it may also take as many as the proof did. */
const NODES_FOR_A_REASON = 10_000;
/** A fact needs all lines of a loss in memory at once. If listing them takes more nodes, it names no cause. */
const NODES_FOR_A_FACT = 60_000;
/** A few milliseconds past the deadline, so that a charged mistake gets its explanation even on a busy machine. */
const NODES_OF_GRACE = 2000;

/** Decides positions of one puzzle. What it learns stays in bounded tables, for every player of that puzzle. */
export class Solver {
  private readonly tracker = new BudgetTracker();
  private readonly tableBytes: number;
  private readonly engineClass: EngineClass;
  private engine: Engine | undefined;

  constructor(
    private readonly puzzle: Puzzle,
    { tableBytes = DEFAULT_TABLE_BYTES }: { tableBytes?: number } = {},
  ) {
    this.tableBytes = tableBytes;
    this.engineClass = ENGINES[puzzle.goal][isLayered(puzzle) ? "layered" : "solid"];
  }

  /** The work done in all calls but `hint`, in the unit of `Budget.nodes`. */
  get nodes(): number {
    return this.engine?.nodes ?? 0;
  }

  /** The fastest call: no line and no reason. */
  decide(position: Position, budget: Budget): Answer {
    const result = this.start(budget).run(position);
    return typeof result === "string" ? result : "solvable";
  }

  /** A win comes with its moves, and a loss with the simplest reason that could be proven. */
  solve(position: Position, budget: Budget): Verdict {
    const firstNode = this.nodes;
    const result = this.start(budget).run(position);
    if (result === "unknown") return { kind: "unknown" };
    if (result !== "unsolvable") return { kind: "solvable", moves: result };
    return { kind: "unsolvable", reason: this.reasonFor(position, this.nodes - firstNode) };
  }

  /** A natural winning move, which depends on the position alone. Undefined if it is lost, over or undecided. */
  hint(position: Position, budget: Budget): Move | undefined {
    return naturalWinningMove(this.engineClass, position, budget);
  }

  /** The least sight that shows a loss. Null if `deepest` shows none, and undefined if the budget runs out. */
  sightOf(position: Position, budget: Budget, deepest = DEEPEST_SIGHT): number | null | undefined {
    return withinBudget(() => this.lookahead(budget).sightOf(position, deepest));
  }

  /**
   * Explains a position that is proven lost. `sight` is null if the loss lies deeper than `deepest`, or if the budget
   * ran out first, which `timedOut` tells. The fact is then a `Reason`, like the one that `solve` gives.
   */
  findLoss(
    lost: Position,
    budget: Budget,
    deepest = DEEPEST_SIGHT,
  ): Omit<Explanation, "text"> & { timedOut: boolean } {
    const lookahead = this.lookahead(budget);
    const sight = withinBudget(() => lookahead.sightOf(lost, deepest));
    const fact =
      typeof sight === "number" ? factInSight(lookahead, lost, sight, budget) : this.reasonFor(lost);
    return { sight: sight ?? null, timedOut: sight === undefined, fact, marks: marksOf(fact) };
  }

  /** Walks through a position that is proven lost, one picture a step. There is at least one step. */
  findWalk(lost: Position, budget: Budget): WalkStep[] {
    const lookahead = this.lookahead(budget);
    const sight = withinBudget(() => lookahead.sightOf(lost, DEEPEST_SIGHT));
    if (typeof sight === "number")
      return lookahead.budget.share(NODES_FOR_A_FACT, () => walkOf(lookahead, lost, sight));
    const loss = this.reasonFor(lost);
    return [
      { moves: [], fact: { kind: sight === null ? "too-deep" : "out-of-time", loss }, marks: marksOf(loss) },
    ];
  }

  /** What a winning move prepares, and what goes wrong after the most tempting other one. */
  findAdvice(position: Position, move: Move, budget: Budget): AdviceFact {
    const lookahead = this.lookahead(budget);
    const nodes = Math.min(budget.nodes ?? Infinity, NODES_FOR_A_FACT);
    const budgetLeft = countDown({ ms: budget.ms, nodes }, this);
    const isLost = (after: Position): boolean => this.decide(after, budgetLeft()) === "unsolvable";
    return lookahead.budget.share(NODES_FOR_A_FACT, () => adviceFact(lookahead, position, move, isLost));
  }

  /** `findLoss`, with English. */
  explain(lost: Position, budget: Budget, deepest?: number): Explanation & { timedOut: boolean } {
    const found = this.findLoss(lost, budget, deepest);
    return { ...found, text: asClause(factWords(english(), lost, found.fact)) };
  }

  /** `findWalk`, with English. */
  why(lost: Position, budget: Budget): WhyStep[] {
    return walkWithWords(english(), lost, this.findWalk(lost, budget));
  }

  /** `findAdvice`, in English. */
  advise(position: Position, move: Move, budget: Budget): string {
    return factWords(english(), position, this.findAdvice(position, move, budget));
  }

  /** Only after `start`. */
  private reasonFor(lost: Position, extraNodes = 0): Reason {
    return this.tracker.share(NODES_FOR_A_REASON + extraNodes, () => this.engine!.reasonFor(lost));
  }

  private lookahead(budget: Budget): Lookahead {
    return this.start(budget).lookahead(budget);
  }

  /** The first call creates the engine, so that the time for that also counts against a budget. */
  private start(budget: Budget): Engine {
    this.tracker.start(budget);
    this.engine ??= new this.engineClass(this.puzzle, this.tracker, this.tableBytes);
    return this.engine;
  }
}

function factInSight(lookahead: Lookahead, lost: Position, sight: number, budget: Budget): LossFact {
  const find = (): LossFact | undefined => withinBudget(() => lossFact(lookahead, lost, sight));
  let fact = lookahead.budget.share(NODES_FOR_A_FACT, find);
  if (!fact && budget.ms !== undefined) {
    lookahead.budget.start({ nodes: NODES_OF_GRACE });
    fact = find();
  }
  return fact ?? generalFact(lost, sight);
}
