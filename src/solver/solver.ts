import type { Explanation, WhyStep } from "../game/explanation.js";
import type { Move } from "../game/move.js";
import type { Position } from "../game/position.js";
import { DEEPEST_SIGHT, isLayered, type Puzzle } from "../game/puzzle.js";
import { hintWords } from "../game/words.js";
import { Engine } from "./engine.js";
import { naturalWinningMove } from "./hint.js";
import { LayeredSolver } from "./layered/layeredSolver.js";
import { Meter } from "./meter.js";
import { describeReason } from "./reason.js";
import { explainLoss } from "./reasons/explain.js";
import { LayeredLookahead } from "./sight/layeredLookahead.js";
import { inBudget, Lookahead } from "./sight/lookahead.js";
import { strandsAlone } from "./sight/strands.js";
import type { Answer, Budget, Verdict } from "./verdict.js";

const DEFAULT_TABLE_BYTES = 96 * 1024 * 1024;
/** A reason may take this many nodes, and as many again as the proof took. */
const NODES_FOR_A_REASON = 10_000;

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

  /** For a position that is proven lost. */
  explain(lost: Position, budget: Budget, deepest = DEEPEST_SIGHT): Explanation & { timedOut: boolean } {
    const sight = this.sightOf(lost, budget, deepest);
    const text = describeReason(
      this.puzzle,
      this.engine ? explainLoss(this.engine.solo, lost) : { kind: "every-line-loses" },
    );
    return { sight: sight ?? null, timedOut: sight === undefined, text, marks: { cells: [], stacks: [] } };
  }

  why(lost: Position, budget: Budget): WhyStep[] {
    const { text, marks } = this.explain(lost, budget);
    return [{ moves: [], text: `From here, ${text}.`, marks }];
  }

  advise(position: Position, move: Move, _budget: Budget): string {
    return hintWords(position, move);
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
