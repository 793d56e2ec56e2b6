import { availableParallelism, cpus } from "node:os";
import { seededRandom } from "../src/rules/random.js";
import { warmUpLayered } from "../src/solver/layered/warmUpLayered.js";
import { benchDailies } from "./layered/dailies.js";
import { drawLarge, drawSmall } from "./layered/draws.js";
import { benchLarge, benchMoves, benchSmall } from "./layered/sets.js";
import { readCorpus } from "./solver/corpus.js";

/** Each part returns the problems that it found. */
const PARTS: Record<string, (seed: string) => string[]> = {
  moves: benchMoves,
  small: (seed) => benchSmall({ corpus: readCorpus("layered"), fresh: drawSmall(seededRandom(seed), 240) }),
  large: (seed) =>
    benchLarge({ corpus: readCorpus("layered-large"), fresh: drawLarge(seededRandom(seed), 200) }),
  dailies: benchDailies,
};

/** Arguments: a part or `all`, and the seed. The exit code is 1 if an answer is wrong or a daily breaks its bounds. */
export async function run([part = "all", seed = "bench"]: string[]): Promise<void> {
  const chosen = Object.entries(PARTS).filter(([name]) => part === "all" || name === part);
  if (chosen.length === 0) {
    console.error(`Usage: npm run bench -- layered [all|${Object.keys(PARTS).join("|")}] [SEED]`);
    process.exit(2);
  }
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores\n`);
  warmUpLayered();
  for (const problem of chosen.flatMap(([, bench]) => bench(seed))) {
    console.error(problem);
    process.exitCode = 1;
  }
}
