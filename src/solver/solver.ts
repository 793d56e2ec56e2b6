import { type Explanation, marksOf, type WalkStep, type WhyStep } from "../rules/explanation.js";
import type { AdviceFact, LossFact, Reason } from "../rules/facts.js";
import type { Move } from "../rules/move.js";
import type { Position } from "../rules/position.js";
import { DEEPEST_SIGHT, isLayered, type Puzzle } from "../rules/puzzle.js";
import { english } from "../text/english.js";
import { asClause, factWords, walkWithWords } from "../text/facts.js";
import { Engine } from "./solid/engine.js";
import { naturalWinningMove } from "./solid/hintOrder.js";
import { LayeredSolver } from "./layered/layeredSolver.js";
import { Meter } from "./meter.js";
import { explainLoss } from "./solid/reasons/simplestReason.js";
import { adviceFact } from "./explain/advice.js";
import { generalFact, lossFact } from "./explain/lossFact.js";
import { LayeredLookahead } from "./layered/lookahead.js";
import { inBudget, Lookahead } from "./explain/lookahead.js";
import { strandsAlone } from "./explain/tiles.js";
import { walkOf } from "./explain/walk.js";
import type { Answer, Budget, Verdict } from "./verdict.js";

const DEFAULT_TABLE_BYTES = 96 * 1024 * 1024;
/** A reason may take this many nodes, and as many again as the proof took. */
const NODES_FOR_A_REASON = 10_000;
/** A fact needs all lines of a loss in memory at once. Past this many nodes it stays general. */
const NODES_FOR_A_FACT = 60_000;
/** A few milliseconds past the deadline, so that a busy machine does not cost a charged mistake its cause. */
const NODES_OF_GRACE = 2000;

/** Decides positions of one puzzle. What it learns stays in bounded tables, for every player of that puzzle. */
export class Solver {
  private readonly meter = new Meter();
  private readonly tableBytes: number;
  /** Only for a puzzle with layers, standing stacks or a hand. */
  private readonly layered: LayeredSolver | undefined;
  private engine: Engine | undefined;

  constructor(
    private readonly puzzle: Puzzle,
    { tableBytes = DEFAULT_TABLE_BYTES }: { tableBytes?: number } = {},
  ) {
    this.tableBytes = tableBytes;
    this.layered = isLayered(puzzle) ? new LayeredSolver(puzzle, { tableBytes }) : undefined;
  }

  /** The work done in all calls but `hint`, in the unit of `Budget.nodes`. */
  get nodes(): number {
    return this.meter.nodes + (this.layered?.nodes ?? 0);
  }

  /** The fastest call: no line and no reason. */
  decide(position: Position, budget: Budget): Answer {
    if (this.layered) return this.layered.decide(position, budget);
    const outcome = this.start(budget).run(position);
    return typeof outcome === "string" ? outcome : "solvable";
  }

  /** A win comes with its moves, and a loss with the simplest reason that could be proven. */
  solve(position: Position, budget: Budget): Verdict {
    if (this.layered) return this.layered.solve(position, budget);
    const { meter } = this;
    const firstNode = meter.nodes;
    const engine = this.start(budget);
    const outcome = engine.run(position);
    if (outcome === "unknown") return { kind: "unknown" };
    if (outcome !== "unsolvable") return { kind: "solvable", moves: outcome };
    const nodes = NODES_FOR_A_REASON + meter.nodes - firstNode;
    return { kind: "unsolvable", reason: meter.share(nodes, () => explainLoss(engine.solo, position)) };
  }

  /** A natural winning move, which depends on the position alone. Undefined if it is lost, over or undecided. */
  hint(position: Position, budget: Budget): Move | undefined {
    if (this.layered) return this.layered.hint(position, budget);
    return naturalWinningMove(position, budget);
  }

  /** The least sight that shows a loss. Null if `deepest` shows none, and undefined if the budget runs out. */
  sightOf(position: Position, budget: Budget, deepest = DEEPEST_SIGHT): number | null | undefined {
    return inBudget(() => this.lookahead(budget).sightOf(position, deepest));
  }

  /**
   * Why a position that is proven lost is so. A null `sight` means that the loss lies deeper than `deepest`, unless
   * `timedOut`; the fact is then a reason, as of `solve`.
   */
  findLoss(
    lost: Position,
    budget: Budget,
    deepest = DEEPEST_SIGHT,
  ): Omit<Explanation, "text"> & { timedOut: boolean } {
    const lookahead = this.lookahead(budget);
    const sight = inBudget(() => lookahead.sightOf(lost, deepest));
    const fact =
      typeof sight === "number" ? this.seenLoss(lookahead, lost, sight, budget) : this.deepLoss(lost);
    return { sight: sight ?? null, timedOut: sight === undefined, fact, marks: marksOf(fact) };
  }

  /** A few pictures that show why a position that is proven lost is so. There is at least one. */
  findWalk(lost: Position, budget: Budget): WalkStep[] {
    const lookahead = this.lookahead(budget);
    const sight = inBudget(() => lookahead.sightOf(lost, DEEPEST_SIGHT));
    if (typeof sight === "number")
      return this.meter.share(NODES_FOR_A_FACT, () => walkOf(lookahead, lost, sight));
    const loss = this.deepLoss(lost);
    return [
      { moves: [], fact: { kind: sight === null ? "too-deep" : "out-of-time", loss }, marks: marksOf(loss) },
    ];
  }

  /** What a winning move prepares, and what goes wrong after the most tempting other one. */
  findAdvice(position: Position, move: Move, budget: Budget): AdviceFact {
    const lookahead = this.lookahead(budget);
    const deadline = budget.ms === undefined ? undefined : performance.now() + budget.ms;
    const lastNode = this.nodes + Math.min(budget.nodes ?? Infinity, NODES_FOR_A_FACT);
    const isLost = (after: Position): boolean =>
      this.decide(after, { ms: deadline && deadline - performance.now(), nodes: lastNode - this.nodes }) ===
      "unsolvable";
    return this.meter.share(NODES_FOR_A_FACT, () => adviceFact(lookahead, position, move, isLost));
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

  private seenLoss(lookahead: Lookahead, lost: Position, sight: number, budget: Budget): LossFact {
    const find = (): LossFact | undefined => inBudget(() => lossFact(lookahead, lost, sight));
    let fact = this.meter.share(NODES_FOR_A_FACT, find);
    if (!fact && budget.ms !== undefined) {
      this.meter.start({ nodes: NODES_OF_GRACE });
      fact = find();
    }
    return fact ?? generalFact(lost, sight);
  }

  private deepLoss(lost: Position): Reason {
    const { engine, puzzle } = this;
    if (engine) return this.meter.share(NODES_FOR_A_REASON, () => explainLoss(engine.solo, lost));
    return puzzle.goal === "empty"
      ? { kind: "every-line-loses" }
      : { kind: "no-room", turn: puzzle.stacks.length - 1, stuck: [] };
  }

  private lookahead(budget: Budget): Lookahead {
    if (this.layered) {
      this.meter.start(budget);
      return new LayeredLookahead(this.meter, this.layered, budget);
    }
    const { solo } = this.start(budget);
    return new Lookahead(this.meter, (position, colour) => strandsAlone(solo, position, colour));
  }

  /** The first call sets the engine up, so that this too falls within a budget. */
  private start(budget: Budget): Engine {
    this.meter.start(budget);
    this.engine ??= new Engine(this.puzzle, this.meter, this.tableBytes);
    return this.engine;
  }
}
