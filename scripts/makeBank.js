// Makes the bank of practice puzzles anew, after `npm run build`: node scripts/makeBank.js [SEED [PROGRESS-FILE]]
// One seed always gives the same bank. With a file for its progress, a run that was stopped goes on where it was.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { bankPath, entryText } from "../dist/src/generate/bank/entries.js";
import { gradeOf } from "../dist/src/generate/bank/grade.js";
import { BANK_SEED, BATCHES, makeForBank, withLine } from "../dist/src/generate/bank/recipes.js";
import { puzzleFromFile, puzzleToFile } from "../dist/src/puzzle-file/puzzleFile.js";
import { isLayered } from "../dist/src/rules/puzzle.js";

const [seed = BANK_SEED, progress] = process.argv.slice(2);
const earlier =
  progress && existsSync(progress) ? readFileSync(progress, "utf8").split("\n").slice(0, -1) : [];
const made = new Map(earlier.map((line) => JSON.parse(line)).map(({ key, file }) => [key, file]));

function puzzleFor(batch, index) {
  const key = JSON.stringify([seed, { ...batch, count: undefined }, index]);
  if (!made.has(key)) {
    const file = puzzleToFile(makeForBank(seed, batch, index));
    if (progress) appendFileSync(progress, `${JSON.stringify({ key, file })}\n`);
    made.set(key, file);
  }
  return puzzleFromFile(made.get(key));
}

const banks = { solid: [], layered: [] };
for (const batch of BATCHES) {
  for (let index = 0; index < batch.count; index++) {
    const puzzle = puzzleFor(batch, index);
    banks[isLayered(puzzle) ? "layered" : "solid"].push(entryText(withLine(puzzle, batch), gradeOf(puzzle)));
  }
  console.log(`${batch.name}: ${batch.count}`);
}
// Sorting by id mixes the batches.
for (const [stacks, lines] of Object.entries(banks))
  writeFileSync(bankPath(stacks), `${lines.sort().join("\n")}\n`);
