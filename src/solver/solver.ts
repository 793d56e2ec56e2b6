import type { Cell } from "../game/board.js";
import type { Position } from "../game/position.js";
import type { Puzzle } from "../game/puzzle.js";
import { Engine } from "./engine.js";
import { naturalWinningMove } from "./hint.js";
import { Meter } from "./meter.js";
import { explainLoss } from "./reasons/explain.js";
import type { Answer, Budget, Verdict } from "./verdict.js";

const DEFAULT_TABLE_BYTES = 64 * 1024 * 1024;
/** A reason may take this many nodes, and as many again as the proof took. */
const NODES_FOR_A_REASON = 10_000;

/** Decides positions of one puzzle. What it learns stays in bounded tables, for every player of that puzzle. */
export class Solver {
  private readonly meter = new Meter();
  private readonly engine: Engine;

  constructor(puzzle: Puzzle, { tableBytes = DEFAULT_TABLE_BYTES }: { tableBytes?: number } = {}) {
    this.engine = new Engine(puzzle, this.meter, tableBytes);
  }

  /** The work done in all calls of `decide` and `solve`, in the unit of `Budget.nodes`. */
  get nodes(): number {
    return this.meter.nodes;
  }

  /** The fastest call: no line and no reason. */
  decide(position: Position, budget: Budget): Answer {
    this.meter.start(budget);
    const outcome = this.engine.run(position);
    return typeof outcome === "string" ? outcome : "solvable";
  }

  /** A win comes with its moves, and a loss with the simplest reason that could be proven. */
  solve(position: Position, budget: Budget): Verdict {
    const { meter, engine } = this;
    const firstNode = meter.nodes;
    meter.start(budget);
    const outcome = engine.run(position);
    if (outcome === "unknown") return { kind: "unknown" };
    if (outcome !== "unsolvable") return { kind: "solvable", moves: outcome };
    const nodes = NODES_FOR_A_REASON + meter.nodes - firstNode;
    return { kind: "unsolvable", reason: meter.share(nodes, () => explainLoss(engine.solo, position)) };
  }

  /** A natural winning move, which depends on the position alone. Undefined if it is lost, over or undecided. */
  hint(position: Position, budget: Budget): Cell | undefined {
    return naturalWinningMove(position, budget);
  }
}
