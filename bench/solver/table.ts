import type { Case } from "./corpus.js";
import { measure, type Result } from "./measure.js";

export const SET_COLUMNS = [
  "set",
  "budget ms",
  "decided",
  "lost",
  "wrong",
  "median ms",
  "p99 ms",
  "slowest ms",
];

/** Solves each case, and prints a row under `SET_COLUMNS`. */
export function setRow(name: string, cases: readonly Case[], budgetMs: number): Result[] {
  const results = cases.map((one) => checked(one.name, measure(one, budgetMs)));
  resultsRow(name, results, budgetMs);
  return results;
}

export function resultsRow(name: string, results: readonly Result[], budgetMs: number): void {
  const times = results.map(({ ms }) => ms).sort((a, b) => a - b);
  const count = (test: (result: Result) => boolean): number => results.filter(test).length;
  row(
    name,
    budgetMs,
    `${count(({ verdict }) => verdict !== "unknown")} of ${results.length}`,
    count(({ verdict }) => verdict === "unsolvable"),
    count(({ wrong }) => wrong),
    ...[0.5, 0.99, 1].map((share) => times[Math.ceil(share * times.length) - 1]?.toFixed(1) ?? "-"),
  );
}

/** A wrong result fails the run. */
export function checked<T extends Pick<Result, "wrong">>(name: string, result: T): T {
  if (result.wrong) {
    console.error(`Wrong verdict on ${name}`);
    process.exitCode = 1;
  }
  return result;
}

export function heading(title: string, columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}
