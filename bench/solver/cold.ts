import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../src/packageRoot.js";
import { positionToFile } from "../../src/puzzle-file/puzzleFile.js";
import { type Case, readCorpus } from "./corpus.js";
import { checked, heading, row } from "./table.js";

const RUNS = 7;
const COMMAND = [packagePath("bin", "hexasort.js"), "solve", "--json"];
const PLAIN_SEARCH = [packagePath("dist", "bench", "solver", "plainSearch.js")];

/** The daily positions, by the command line and by a plain search. Each run is a new process, and they alternate. */
export function cold(): void {
  const cases = readCorpus("positions");
  const folder = mkdtempSync(join(tmpdir(), "hexasort-bench-"));
  try {
    const files = cases.map(({ position }, index) => {
      const file = join(folder, `${index}.json`);
      writeFileSync(file, JSON.stringify(positionToFile(position)));
      return file;
    });
    const runs = Array.from({ length: RUNS }, () =>
      [COMMAND, PLAIN_SEARCH].map((program) => solvingMs([...program, ...files], cases)),
    );
    const median = (side: number): number => runs.map((run) => run[side]!).sort((a, b) => a - b)[RUNS >> 1]!;
    const columns = ["hexasort solve --json, ms", "plain search, ms", "times faster"];
    heading(`All positions in a cold process, median of ${RUNS} runs`, columns);
    row(median(0).toFixed(0), median(1).toFixed(0), (median(1) / median(0)).toFixed(1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The sum of the times that the program reports, which leave out starting up and reading files. */
function solvingMs(args: readonly string[], cases: readonly Case[]): number {
  const lines = execFileSync(process.execPath, args, { encoding: "utf8" }).trim().split("\n");
  return cases.reduce((sum, { name, answer }, index) => {
    const { verdict, ms }: { verdict: string; ms: number } = JSON.parse(lines[index]!);
    checked(name, { wrong: verdict !== answer });
    return sum + ms;
  }, 0);
}
