import type { Cell } from "../game/board.js";
import {
  emptyCells,
  isWon,
  moveEffect,
  nextStack,
  type Position,
  place,
  positionKey,
} from "../game/position.js";
import type { Puzzle } from "../game/puzzle.js";
import { isStranded } from "./stranded.js";
import type { Budget, Verdict } from "./verdict.js";

export class Solver {
  private readonly lost = new Set<string>();

  constructor(
    readonly puzzle: Puzzle,
    readonly options: { tableBytes?: number } = {},
  ) {}

  decide(position: Position, budget: Budget): Verdict["kind"] {
    return this.solve(position, budget).kind;
  }

  solve(start: Position, budget: Budget): Verdict {
    let nodes = budget.nodes ?? Infinity;
    const deadline = budget.ms === undefined ? undefined : performance.now() + budget.ms;
    const search = (position: Position): Cell[] | "lost" | "unknown" => {
      const stack = nextStack(position);
      if (!stack) return isWon(position) ? position.played.slice(start.played.length) : "lost";
      const key = positionKey(position);
      if (this.lost.has(key)) return "lost";
      if (--nodes < 0 || (deadline !== undefined && performance.now() > deadline)) return "unknown";
      if (this.puzzle.goal === "fitting" || !isStranded(position, stack.colour)) {
        const effects = emptyCells(position).map((cell) => moveEffect(position, cell));
        for (const { cell } of effects.sort((a, b) => b.height - a.height)) {
          const result = search(place(position, cell));
          if (result !== "lost") return result;
        }
      }
      this.lost.add(key);
      return "lost";
    };
    const result = search(start);
    if (result === "unknown") return { kind: "unknown" };
    if (result === "lost") return { kind: "unsolvable", reason: { kind: "every-line-loses" } };
    return { kind: "solvable", moves: result };
  }

  hint(position: Position, budget: Budget): Cell | undefined {
    const verdict = this.solve(position, budget);
    return verdict.kind === "solvable" ? verdict.moves[0] : undefined;
  }
}
