import { startPosition } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { askCadical, hasCadical } from "./cadical.js";
import { type Case, readCorpus } from "./corpus.js";
import { drawCrowded } from "./families.js";
import type { Result } from "./measure.js";
import { checked, heading, resultsRow, SET_COLUMNS, setRow } from "./table.js";

const BUDGET_MS = 1000;
const DRAWS = 300;
const PEER_SECONDS_FOR_THE_REST = 3;

/** Solves the corpus's crowded boards and fresh ones. What stays undecided goes to CaDiCaL, with more time. */
export function crowded(seed: string): void {
  const random = seededRandom(`${seed} crowded`);
  const fresh = Array.from({ length: DRAWS }, (_, index): Case => {
    const position = startPosition(drawCrowded(random, index % 2 === 0 ? "fitting" : "empty"));
    return { name: `crowded draw ${index}`, answer: "open", position };
  });
  heading("Crowded boards", SET_COLUMNS);
  for (const [name, cases] of Object.entries({ corpus: readCorpus("crowded"), [`seed "${seed}"`]: fresh })) {
    const results = setRow(name, cases, BUDGET_MS);
    const rest = cases.filter((_, index) => results[index]!.verdict === "unknown");
    peerRow(`cadical on the rest of ${name}`, rest, PEER_SECONDS_FOR_THE_REST);
  }
}

/** Gives the solver and CaDiCaL the same time on the corpus's crowded boards. Their answers must agree. */
export function peer(): void {
  const cases = readCorpus("crowded");
  heading("Crowded boards, beside cadical", SET_COLUMNS);
  const answered = setRow("solver", cases, BUDGET_MS).map(
    ({ verdict }, index): Case => ({ ...cases[index]!, answer: verdict === "unknown" ? "open" : verdict }),
  );
  peerRow("cadical", answered, BUDGET_MS / 1000);
}

function peerRow(name: string, cases: readonly Case[], seconds: number): void {
  if (!hasCadical()) {
    console.error(`Skipped "${name}": the program cadical is not installed`);
    return;
  }
  const results = cases.map(({ name, answer, position }): Result => {
    const result = askCadical(position, seconds);
    const differs = answer !== "open" && result.verdict !== "unknown" && result.verdict !== answer;
    return checked(name, { ...result, wrong: result.wrong || differs });
  });
  resultsRow(name, results, 1000 * seconds);
}
