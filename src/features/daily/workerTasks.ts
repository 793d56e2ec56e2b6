import { type DailyOptions, fairDaily } from "../../generate/fair.js";
import type { Generated } from "../../generate/generated.js";
import { startPosition } from "../../rules/position.js";
import { Solver } from "../../solver/solver.js";

export const dailyTasks = {
  /** The solver confirms the puzzle on its own, without the line that the generator found. */
  makeDaily({ seed, date, ...options }: DailyOptions & { seed: string; date: string }): Generated {
    const generated = fairDaily(seed, date, options);
    const verdict = new Solver(generated.puzzle).decide(startPosition(generated.puzzle), { ms: 20_000 });
    if (verdict !== "solvable") throw new Error(`The solver calls a generated puzzle ${verdict}`);
    return generated;
  },
};
