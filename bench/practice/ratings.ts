import {
  choosePuzzle,
  GAMES_WITHOUT_A_REPEAT,
  type PastGame,
} from "../../src/features/practice/choosePuzzle.js";
import { STACK_STYLES } from "../../src/features/practice/practicePuzzles.js";
import { NEWCOMER, strengthAfter } from "../../src/features/practice/ratings.js";
import { type BankEntry, readBank } from "../../src/generate/bank/bankFile.js";
import { puzzleRating } from "../../src/generate/bank/puzzleRating.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { legalMoves, nextStack, type Position, place, startPosition } from "../../src/rules/position.js";
import { layersOf } from "../../src/rules/puzzle.js";
import { type Random, seededRandom } from "../../src/rules/random.js";
import { percentile, printTable } from "../support/figures.js";

const SIGHTS = [0, 1, 2, 4];
const OVERLOOKS_ONE_IN = 10;
const RUNS = 200;
const FIRST_GAMES = 30;
/** This many of the runs go on for `LATER_GAMES` more games. */
const LONG_RUNS = 20;
const LATER_GAMES = GAMES_WITHOUT_A_REPEAT;
const GAMES_OF_A_PUZZLE = 8;

const layersIn = ({ cells }: Position): number =>
  cells.flatMap((stack) => (stack ? layersOf(stack) : [])).length;

/**
 * Plays the bank's puzzles move by move, without using their stored ratings. A player who skips a losing move ends up
 * in the same position as one who tries it and undoes it, so one greedy game serves for every sight.
 */
class Games {
  private readonly played = new Map<string, number[][]>();

  constructor(private readonly random: Random) {}

  isClean(entry: BankEntry, sight: number): boolean {
    const { played, random } = this;
    if (!played.has(entry.id)) {
      const solver = new BudgetedSolver(entry.unpack().puzzle);
      played.set(
        entry.id,
        Array.from({ length: GAMES_OF_A_PUZZLE }, () => this.play(solver)),
      );
    }
    const sightsNeeded = random.pick(played.get(entry.id)!);
    return sightsNeeded.every((needed) => needed <= sight && random.int(1, OVERLOOKS_ONE_IN) > 1);
  }

  /** The sight that it takes to see each of the game's mistakes. A loss beyond the puzzle's sight is none. */
  private play(solver: BudgetedSolver): number[] {
    const needed: number[] = [];
    for (let position = startPosition(solver.puzzle); nextStack(position); ) {
      const tries = this.random
        .shuffled(legalMoves(position))
        .map((move) => place(position, move))
        .map((after) => ({ after, layers: layersIn(after) }))
        .sort((a, b) => a.layers - b.layers)
        .map(({ after }) => after);
      const taken = tries.findIndex(solver.isWinnable);
      needed.push(
        ...tries.slice(0, taken).flatMap((lost) => solver.sightOf(lost, solver.puzzle.sight!) ?? []),
      );
      position = tries[taken]!;
    }
    return needed;
  }
}

interface PlayerRun {
  /** After the first games. */
  readonly rating: number;
  readonly laterClean: number;
  readonly repeats: number;
}

function simulatePlayer(
  bank: readonly BankEntry[],
  games: Games,
  sight: number,
  length: number,
  random: Random,
): PlayerRun {
  const history: PastGame[] = [];
  let strength = NEWCOMER;
  let [rating, laterClean, repeats] = [0, 0, 0];
  while (history.length < length) {
    const entry = choosePuzzle(bank, { level: "auto", rating: strength.rating, history }, random)!;
    const isClean = games.isClean(entry, sight);
    if (history.slice(0, GAMES_WITHOUT_A_REPEAT).some(({ puzzleId }) => puzzleId === entry.id)) repeats++;
    history.unshift({ puzzleId: entry.id, isRated: true });
    const result = { state: "won", score: isClean ? 0 : 1 };
    strength = strengthAfter({ ...strength, puzzleRating: puzzleRating(entry.mistakes), ...result });
    if (history.length === FIRST_GAMES) rating = strength.rating;
    if (history.length > FIRST_GAMES && isClean) laterClean += 1 / LATER_GAMES;
  }
  return { rating, laterClean, repeats };
}

export async function simulateRatings(seed = "ratings"): Promise<void> {
  for (const stacks of STACK_STYLES) {
    const bank = await readBank(stacks);
    const random = seededRandom(`${seed} ${stacks}`);
    const games = new Games(random);
    const runs = Array.from({ length: RUNS }, (_, run) =>
      SIGHTS.map((sight) =>
        simulatePlayer(bank, games, sight, FIRST_GAMES + (run < LONG_RUNS ? LATER_GAMES : 0), random),
      ),
    );
    const ordered = runs.filter((run) =>
      run.every(({ rating }, at) => at === 0 || rating > run[at - 1]!.rating),
    );
    console.log(
      `${stacks}: in the right order after ${FIRST_GAMES} games in ${ordered.length} of ${RUNS} runs\n`,
    );
    printTable(
      [
        "sight",
        "rating then: 5%, median, 95%",
        `clean in the next ${LATER_GAMES}: least, most of ${LONG_RUNS} runs`,
        "repeats",
      ],
      SIGHTS.map((sight, at) => {
        const playerRuns = runs.map((run) => run[at]!);
        const ratings = playerRuns.map(({ rating }) => Math.round(rating));
        const clean = playerRuns.slice(0, LONG_RUNS).map(({ laterClean }) => Math.round(100 * laterClean));
        return [
          sight,
          [0.05, 0.5, 0.95].map((share) => percentile(ratings, share)).join(", "),
          `${Math.min(...clean)}%, ${Math.max(...clean)}%`,
          playerRuns.reduce((sum, { repeats }) => sum + repeats, 0),
        ];
      }),
    );
  }
}
