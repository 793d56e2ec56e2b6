import type { Move } from "../../rules/move.js";
import type { Position } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { Meter } from "../meter.js";
import type { Answer, Budget, Verdict } from "../verdict.js";
import { LayeredEngine } from "./engine.js";
import { naturalLayeredMove } from "./hintOrder.js";

const DEFAULT_TABLE_BYTES = 96 * 1024 * 1024;

/** Decides positions of one puzzle with layers, standing stacks or a hand. What it learns stays in bounded tables. */
export class LayeredSolver {
  private readonly meter = new Meter();
  private readonly tableBytes: number;
  private engine: LayeredEngine | undefined;

  constructor(
    private readonly puzzle: Puzzle,
    { tableBytes = DEFAULT_TABLE_BYTES }: { tableBytes?: number } = {},
  ) {
    this.tableBytes = tableBytes;
  }

  /** The work done in all calls but `hint`. A node is a position whose moves were tried. */
  get nodes(): number {
    return this.meter.nodes;
  }

  decide(position: Position, budget: Budget): Answer {
    const outcome = this.start(budget).run(position);
    return typeof outcome === "string" ? outcome : "solvable";
  }

  /** A win comes with its moves. A loss gets only the most general reason: `Solver` looks for a better one. */
  solve(position: Position, budget: Budget): Verdict {
    const outcome = this.start(budget).run(position);
    if (outcome === "unknown") return { kind: "unknown" };
    if (outcome !== "unsolvable") return { kind: "solvable", moves: outcome };
    if (this.puzzle.goal === "empty") return { kind: "unsolvable", reason: { kind: "every-line-loses" } };
    return {
      kind: "unsolvable",
      reason: { kind: "no-room", turn: this.puzzle.stacks.length - 1, stuck: [] },
    };
  }

  /** A natural winning move, which depends on the position alone. Undefined if it is lost, over or undecided. */
  hint(position: Position, budget: Budget): Move | undefined {
    return naturalLayeredMove(position, budget);
  }

  /** Whether looking so many stacks ahead shows a loss. Undefined if the budget runs out. */
  isLostWithin(position: Position, sight: number, budget: Budget): boolean | undefined {
    return this.start(budget).isLostWithin(position, sight);
  }

  /** The first call sets the engine up, so that this too falls within a budget. */
  private start(budget: Budget): LayeredEngine {
    this.meter.start(budget);
    this.engine ??= new LayeredEngine(this.puzzle, this.meter, this.tableBytes);
    return this.engine;
  }
}
