import { Command, InvalidArgumentError } from "commander";
import { PuzzleFileError } from "../puzzle-file/error.js";
import { SOLVER_LIMITS } from "../puzzle-file/limits.js";
import { lineNames } from "../rules/moveName.js";
import type { Position } from "../rules/position.js";
import { DEEPEST_SIGHT, isLayered } from "../rules/puzzle.js";
import { describeReason } from "../solver/explain/describeReason.js";
import { warmUpLayered } from "../solver/layered/warmUpLayered.js";
import { Solver } from "../solver/solver.js";
import type { Answer, Budget } from "../solver/verdict.js";
import { warmUp } from "../solver/warmUp.js";
import { EXIT_WRONG_USAGE, exitWhenOutputFails } from "./exit.js";
import { readPuzzlePath } from "./puzzleInput.js";

const DEFAULT_BUDGET_MS = 10_000;

interface Options {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly budgetMs: number;
}

interface Solved {
  readonly file: string;
  readonly verdict: Answer;
  readonly moves: string[];
  readonly reason: string | null;
  readonly ms: number;
}

/** What `--explain` adds. */
interface Explained {
  readonly reason?: string;
  readonly sight: number | null;
  readonly why?: { moves: string[]; text: string }[];
  readonly sightUnknown?: true;
}

type Report = { file: string; error: string } | (Solved & Partial<Omit<Explained, "reason">>);

const HELP = `
With --json each file gives one line, in order:
  {"file", "verdict": "solvable" | "unsolvable" | "unknown", "moves", "reason", "ms"}
"moves" win from the position after "played"; "ms" is solving time alone.
--explain adds "sight": the fewest stacks that one must look ahead to see the loss, or null above ${DEEPEST_SIGHT}
and where there is no loss. "why" then walks through it, as a list of {"moves", "text"}.
If the time runs out before the sight is known, "sightUnknown" is true.
A bad file gives {"file", "error"}, the rest go on, and the exit code is 2.

Example:
  hexasort solve puzzle.json --budget-ms 2000`;

export function solveCommand(): Command {
  return new Command("solve")
    .description("Say whether puzzles can be won: with the winning moves, or with the reason why not")
    .argument("<file...>", "puzzle files; with `played`, the position after those moves is solved")
    .option("--json", "print one JSON object a file")
    .option("--explain", "say how far ahead a loss can be seen, and walk through it")
    .option(
      "--budget-ms <ms>",
      "the time for each file, after which it is unknown",
      parseBudget,
      DEFAULT_BUDGET_MS,
    )
    .addHelpText("after", HELP)
    .action(solveFiles);
}

function parseBudget(text: string): number {
  const ms = /^\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : 0;
  if (ms === 0) throw new InvalidArgumentError("Give a number of milliseconds above 0, such as 2000.");
  return ms;
}

async function solveFiles(files: string[], options: Options): Promise<void> {
  const { json } = options;
  exitWhenOutputFails();
  // Without a warm-up, the first file's time would include compiling the solver.
  if (json) warmUp();
  for (const file of files) {
    const report = await solveFile(file, options);
    if ("error" in report) process.exitCode = EXIT_WRONG_USAGE;
    if (json) console.log(JSON.stringify(report));
    else if ("error" in report) console.error(`${file}: ${report.error}`);
    else console.log(`${file}: ${describeReport(report)}`);
  }
}

async function solveFile(file: string, { budgetMs, explain, json }: Options): Promise<Report> {
  try {
    const position = await readPuzzlePath(file, SOLVER_LIMITS);
    if (json && isLayered(position.puzzle)) warmUpLayered();
    const start = performance.now();
    const solver = new Solver(position.puzzle);
    const verdict = solver.solve(position, { ms: budgetMs });
    const ms = Number((performance.now() - start).toFixed(3));
    return {
      file,
      verdict: verdict.kind,
      moves: verdict.kind === "solvable" ? lineNames(position, verdict.moves) : [],
      reason: verdict.kind === "unsolvable" ? describeReason(position.puzzle, verdict.reason) : null,
      ms,
      ...(explain &&
        (verdict.kind === "unsolvable" ? explainLoss(solver, position, start + budgetMs) : { sight: null })),
    };
  } catch (error) {
    if (error instanceof PuzzleFileError) return { file, error: error.message };
    throw error;
  }
}

function explainLoss(solver: Solver, lost: Position, deadline: number): Explained {
  const left = (): Budget => ({ ms: deadline - performance.now() });
  const { sight, text, timedOut } = solver.explain(lost, left());
  if (sight === null) return timedOut ? { sight, sightUnknown: true } : { sight };
  const why = solver
    .why(lost, left())
    .map((step) => ({ moves: lineNames(lost, step.moves), text: step.text }));
  return { reason: text, sight, why };
}

function describeReport(report: Exclude<Report, { error: string }>): string {
  const { verdict, moves, reason, ms, sight, why = [] } = report;
  const time = `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  if (verdict === "unknown") return `not decided in ${time}. A larger --budget-ms may settle it.`;
  if (verdict === "solvable")
    return moves.length === 0 ? "already won" : `can be won (${time})\n  Play: ${moves.join(" ")}`;
  const depth = report.sightUnknown
    ? "not known; a larger --budget-ms may settle it"
    : (sight ?? `above ${DEEPEST_SIGHT}`);
  return [
    `cannot be won (${time})`,
    `Why: ${reason}.`,
    ...(sight === undefined ? [] : [`Sight: ${depth}`]),
    ...why.slice(1).map(({ text }, at) => `${at + 1}. ${text}`),
  ].join("\n  ");
}
