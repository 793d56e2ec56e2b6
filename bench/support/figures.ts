export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? Number.NaN;
}

export function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

/** By what was measured. */
export type Figures = Record<string, string>;

/** One column for each run, by its title. */
export function printColumns(subject: string, runs: Record<string, Figures>): void {
  const columns = Object.values(runs);
  printTable(
    [subject, ...Object.keys(runs)],
    Object.keys(columns[0] ?? {}).map((name) => [name, ...columns.map((column) => column[name] ?? "")]),
  );
}
