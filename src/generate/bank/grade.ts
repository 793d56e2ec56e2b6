import { MISTAKE_KINDS, type MistakeKind, mistakeKind } from "../../rules/mistakeKind.js";
import { legalMoves, place, positionAfter } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import { Solver } from "../../solver/solver.js";
import { BudgetedSolver } from "../measure/budgetedSolver.js";
import { mistakesBySight } from "../measure/luck.js";
import { GREEDY, greedyLine, takeTurn } from "../measure/simplePlayers.js";

/** What practice needs to know about a puzzle to choose it for a player. */
export interface Grade {
  /** Mean mistakes of the greedy player, and then of players with sight 0, 1 and so on, below the puzzle's own. */
  readonly mistakes: readonly number[];
  /** The kinds of mistake that players are likely to make in it. */
  readonly mistakeKinds: readonly MistakeKind[];
}

const GAMES = 48;
/** A kind of mistake is likely if the greedy player and a random one together make this many of it in a game. */
const MIN_MISTAKES_OF_A_KIND = 2;
const TABLE_BYTES = 2 ** 24;

/** The puzzle must be winnable. */
export function gradeOf(puzzle: Puzzle): Grade {
  const { sight = 0 } = puzzle;
  const solver = new BudgetedSolver(puzzle);
  const { greedy, bySight } = mistakesBySight(solver, { games: GAMES, random: seededRandom("grade") }, sight);
  const luck = bySight[sight]!;
  const mistakes = [greedy, ...bySight.slice(0, sight)].map((mean) => Math.round(10 * (mean - luck)) / 10);
  return { mistakes, mistakeKinds: likelyMistakeKinds(solver, sight) };
}

/** Counts every losing move along a winning line, since people make kinds of mistake that the greedy player does not. */
function likelyMistakeKinds(solver: BudgetedSolver, sight: number): MistakeKind[] {
  const { puzzle, isWinnable } = solver;
  const explainer = new Solver(puzzle, { tableBytes: TABLE_BYTES });
  const line = greedyLine(solver);
  const means = new Map<MistakeKind | undefined, number>();
  for (const turn of line.keys()) {
    const position = positionAfter(puzzle, line.slice(0, turn));
    const tries = legalMoves(position).map((move) => place(position, move));
    const losses = tries.filter((after) => !isWinnable(after));
    const atRandom = losses.map((after) => ({ after, chance: 1 / (tries.length - losses.length + 1) }));
    for (const { after, chance } of [...atRandom, ...takeTurn(solver, GREEDY, position).mistakes]) {
      const explained = explainer.explain(after, {}, sight);
      const kind = explained.sight === null ? undefined : mistakeKind(explained.fact);
      means.set(kind, (means.get(kind) ?? 0) + chance);
    }
  }
  return MISTAKE_KINDS.filter((kind) => (means.get(kind) ?? 0) >= MIN_MISTAKES_OF_A_KIND);
}
