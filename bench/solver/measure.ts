import { winsFrom } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import type { Answer } from "../../src/solver/verdict.js";
import type { Case } from "./corpus.js";

export interface Result {
  readonly verdict: Answer;
  /** It contradicts the known answer, or its line does not replay. */
  readonly wrong: boolean;
  readonly ms: number;
}

/** Times a new solver, from its construction to the verdict with its line or reason. */
export function measure({ answer, position }: Case, budgetMs: number): Result {
  const start = performance.now();
  const verdict = new Solver(position.puzzle).solve(position, { ms: budgetMs });
  const ms = performance.now() - start;
  const wrong =
    verdict.kind === "solvable"
      ? answer === "unsolvable" || !winsFrom(position, verdict.moves)
      : verdict.kind === "unsolvable" && answer === "solvable";
  return { verdict: verdict.kind, wrong, ms };
}
