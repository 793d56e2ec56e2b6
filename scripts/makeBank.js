// Makes a new bank of practice puzzles, after `npm run build`: node scripts/makeBank.js [SEED [PROGRESS-FILE]]
// One seed always gives the same bank. With a progress file, a run that was stopped continues where it was.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { bankPath, formatEntry } from "../dist/src/generate/bank/bankFile.js";
import { BATCHES, makeForBank, stackStyleOf } from "../dist/src/generate/bank/batches.js";
import { gradeOf } from "../dist/src/generate/bank/grade.js";

const [seed = "hexasort", progress] = process.argv.slice(2);
const earlier =
  progress && existsSync(progress) ? readFileSync(progress, "utf8").split("\n").slice(0, -1) : [];
const made = new Map(earlier.map((line) => JSON.parse(line)).map(({ key, entry }) => [key, entry]));

function entryFor(batch, index) {
  const key = JSON.stringify([seed, { ...batch, count: undefined }, index]);
  if (made.has(key)) return made.get(key);
  const generated = makeForBank(seed, batch, index);
  const entry = formatEntry(generated, gradeOf(generated.puzzle));
  if (progress) appendFileSync(progress, `${JSON.stringify({ key, entry })}\n`);
  return entry;
}

const banks = { solid: [], layered: [] };
for (const batch of BATCHES) {
  for (let index = 0; index < batch.count; index++) banks[stackStyleOf(batch)].push(entryFor(batch, index));
  console.log(`${batch.name}: ${batch.count}`);
}
// Sorting by id mixes the batches.
for (const [stacks, lines] of Object.entries(banks))
  writeFileSync(bankPath(stacks), `${lines.sort().join("\n")}\n`);
