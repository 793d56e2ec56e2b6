import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { packagePath } from "../src/packageRoot.js";
import { seededRandom } from "../src/rules/random.js";
import { warmUp } from "../src/solver/warmUp.js";
import { referenceVerdict } from "./reference/solid.js";
import { cold } from "./solver/cold.js";
import { type Case, readCorpus } from "./solver/corpus.js";
import { crowded, peer } from "./solver/crowded.js";
import { EXTREME_PUZZLES, SHORTCUT_PUZZLES } from "./solver/extremes.js";
import { FAMILIES } from "./solver/families.js";
import { measure, type Result } from "./solver/measure.js";
import { checked, heading, row, SET_COLUMNS, setRow } from "./solver/table.js";

const CORPUS_BUDGETS_MS = {
  positions: 1000,
  small: 1000,
  "near-shortcuts": 1000,
  partition: 2000,
  "three-partition": 5000,
  large: 1000,
};
const EXTREME_BUDGETS_MS = [10, 100, 1000, 5000];
const REFERENCE_STATES = 2_000_000;

// A child process starts with its parent's peak memory, so `limits` comes before the parts that use much.
const PARTS: Record<string, (seed: string) => void> = {
  corpus,
  limits,
  cold,
  draws,
  crowded,
  peer,
  reference,
};

/** `npm run bench -- solver [PART…] [seed=TEXT]`. A wrong verdict fails the run. */
export async function run(args: string[]): Promise<void> {
  const seed = args.find((arg) => arg.startsWith("seed="))?.slice("seed=".length) ?? "bench";
  const chosen = args.filter((arg) => !arg.startsWith("seed="));
  if (!chosen.every((part) => Object.hasOwn(PARTS, part))) {
    console.error(`Usage: npm run bench -- solver [${Object.keys(PARTS).join("] [")}] [seed=TEXT]`);
    process.exitCode = 2;
    return;
  }
  console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
  warmUp();
  for (const part of chosen.length > 0 ? chosen : Object.keys(PARTS)) PARTS[part]!(seed);
}

function corpus(): void {
  heading("The corpus", SET_COLUMNS);
  for (const [set, budgetMs] of Object.entries(CORPUS_BUDGETS_MS)) {
    const cases = readCorpus(set);
    if (set !== "three-partition") setRow(set, cases, budgetMs);
    else {
      const hasThree = ({ position }: Case): boolean => position.cells.length === 30;
      const smaller = cases.filter((one) => !hasThree(one));
      setRow(`${set}, one and two gadgets`, smaller, budgetMs);
      setRow(`${set}, three gadgets`, cases.filter(hasThree), budgetMs);
    }
  }
}

function draws(seed: string): void {
  heading(`Fresh draws, seed "${seed}"`, SET_COLUMNS);
  for (const { name, budgetMs, draw } of FAMILIES) {
    const cases = draw(seededRandom(`${seed} ${name}`)).map((drawn) => ({ name, ...drawn }));
    setRow(name, cases, budgetMs);
  }
}

function limits(): void {
  heading("Shortcuts at the limits, in a cold process", [
    "Fitting, 256 cells, 2,000 stacks",
    "verdict",
    "ms",
  ]);
  for (const name of Object.keys(SHORTCUT_PUZZLES)) {
    const { verdict, ms } = inOwnProcess(name, 1000);
    row(name, verdict, ms.toFixed(1));
  }
  const budgets = EXTREME_BUDGETS_MS.map((ms) => `ms of ${ms}`);
  heading("Budgets at the limits, in a cold process", [
    "2,000 stacks",
    ...budgets,
    "last verdict",
    "peak MB",
  ]);
  for (const name of Object.keys(EXTREME_PUZZLES)) {
    const results = EXTREME_BUDGETS_MS.map((budgetMs) => inOwnProcess(name, budgetMs));
    const peak = Math.max(...results.map(({ megabytes }) => megabytes));
    row(name, ...results.map(({ ms }) => ms.toFixed(0)), results.at(-1)!.verdict, peak.toFixed(0));
  }
}

function reference(): void {
  const cases = readCorpus("positions");
  const solverMs = cases.reduce((sum, one) => sum + checked(one.name, measure(one, 1000)).ms, 0);
  const start = performance.now();
  const verdicts = cases.map(({ position }) => referenceVerdict(position, REFERENCE_STATES));
  const referenceMs = performance.now() - start;
  const columns = ["solver ms", "dynamic program ms", "of which stopped at 2 million states", "times faster"];
  heading("All positions, beside the plain dynamic program", columns);
  const stopped = verdicts.filter((verdict) => verdict === "unknown").length;
  row(
    solverMs.toFixed(0),
    referenceMs.toFixed(0),
    `${stopped} positions`,
    (referenceMs / solverMs).toFixed(0),
  );
}

function inOwnProcess(name: string, budgetMs: number): Result & { megabytes: number } {
  const script = packagePath("dist", "bench", "solver", "extremeProcess.js");
  const output = execFileSync(process.execPath, [script, name, String(budgetMs)], { encoding: "utf8" });
  return checked(name, JSON.parse(output));
}
