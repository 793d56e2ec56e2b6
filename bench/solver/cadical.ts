import { spawnSync } from "node:child_process";
import { mustClear } from "../../src/rules/goals.js";
import { type Position, winsFrom } from "../../src/rules/position.js";
import type { Puzzle } from "../../src/rules/puzzle.js";
import type { Result } from "./measure.js";

const EXIT_SATISFIABLE = 10;
const EXIT_UNSATISFIABLE = 20;

export function hasCadical(): boolean {
  return spawnSync("cadical", ["--version"]).status === 0;
}

/** Runs the SAT solver CaDiCaL on a position with an empty board. The time is its CPU time, without the encoding. */
export function askCadical(position: Position, seconds: number): Result {
  const { placed, variables, clauses } = directEncoding(position.puzzle);
  const input = `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
  // A limit on CPU time, since cadical's own is on the clock and would shrink on a busy machine.
  const command = `ulimit -S -t ${seconds}; ulimit -c 0; exec cadical`;
  const { status, stdout } = spawnSync("sh", ["-c", command], { input, encoding: "utf8" });
  const ms = 1000 * Number(/process time since initialization: +([\d.]+)/.exec(stdout)?.[1] ?? seconds);
  if (status === EXIT_UNSATISFIABLE) return { verdict: "unsolvable", wrong: false, ms };
  if (status !== EXIT_SATISFIABLE) return { verdict: "unknown", wrong: false, ms };
  const model = new Set(stdout.match(/^v .*/gm)!.join(" ").split(" ").map(Number));
  const line = placed.map((cells) => cells.findIndex((variable) => model.has(variable)));
  return { verdict: "solvable", wrong: !winsFrom(position, line), ms };
}

/**
 * The rules, clause by clause: a variable for each turn and cell, and for each height that the turn's colour may
 * then have on each cell. A merge adds up the neighbours one at a time.
 */
function directEncoding({ board: { neighbours }, goal, threshold, stacks }: Puzzle) {
  const clauses: number[][] = [];
  let variables = 0;
  const oneOf = (count: number): number[] => {
    const choices = Array.from({ length: count }, () => ++variables);
    clauses.push(choices);
    for (const a of choices) for (const b of choices) if (a < b) clauses.push([-a, -b]);
    return choices;
  };
  const bare = neighbours.map(() => oneOf(1));
  /** By colour, cell and height, 0 being none. */
  const standing = new Map<number, number[][]>();
  const placed = stacks.map(({ colour, height }) => {
    const here = oneOf(neighbours.length);
    const before = standing.get(colour) ?? bare;
    const after = neighbours.map(() => oneOf(threshold));
    let sums = new Map([[height, oneOf(1)[0]!]]);
    for (const [cell, around] of neighbours.entries()) {
      for (const cells of standing.values()) clauses.push([-here[cell]!, cells[cell]![0]!]);
      const taken = ++variables;
      clauses.push([-taken, ...around.map((other) => here[other]!)], [-taken, after[cell]![0]!]);
      for (const other of around) clauses.push([-here[other]!, taken]);
      for (const [tall, was] of before[cell]!.entries())
        clauses.push([-was, taken, here[cell]!, after[cell]![tall]!]);
      if (before === bare) continue;
      const next = oneOf(threshold + 1 - height);
      for (const [sum, soFar] of sums) {
        clauses.push([-soFar, taken, next[sum - height]!]);
        for (const [tall, was] of before[cell]!.entries()) {
          clauses.push([-soFar, -taken, -was, next[Math.min(sum + tall, threshold) - height]!]);
        }
      }
      sums = new Map(next.map((variable, above) => [height + above, variable]));
    }
    for (const [sum, total] of sums) {
      for (const cell of neighbours.keys())
        clauses.push([-here[cell]!, -total, after[cell]![sum % threshold]!]);
    }
    standing.set(colour, after);
    return here;
  });
  if (mustClear({ goal }))
    for (const cells of standing.values()) for (const [none] of cells) clauses.push([none!]);
  return { placed, variables, clauses };
}
