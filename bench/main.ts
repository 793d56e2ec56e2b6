interface Benchmark {
  run(args: string[]): Promise<void>;
}

const BENCHMARKS = [
  "solver",
  "layered",
  "fairness",
  "practice",
  "review",
  "pictures",
  "page",
  "load",
  "rush",
  "live",
  "footprint",
  "boards",
  "signIns",
  "queries",
  "backups",
  "faults",
];
const BY_DEFAULT = ["solver", "pictures", "load", "queries"];

const [name, ...args] = process.argv.slice(2);
if (name !== undefined && !BENCHMARKS.includes(name)) {
  console.error(`Usage: npm run bench [-- ${BENCHMARKS.join("|")} [arguments]]`);
  process.exit(2);
}
for (const chosen of name === undefined ? BY_DEFAULT : [name]) {
  const benchmark: Benchmark = await import(`./${chosen}.js`);
  console.log(`\n## ${chosen}\n`);
  await benchmark.run(args);
}
