import { MISTAKE_KINDS, type MistakeKind, mistakeKind } from "../../rules/mistakeKind.js";
import { legalMoves, place, positionAfter, startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import { Solver } from "../../solver/solver.js";
import { Judge } from "../judge.js";
import { mistakesBySight } from "../luck.js";
import { GREEDY, greedyLine, takeTurn } from "../players.js";

/** What practice needs to know of a fair puzzle to choose it for a player. */
export interface Grade {
  /** Mean mistakes of the greedy player, and then of those with sight 0, 1 and so on, below the puzzle's own. */
  readonly mistakes: readonly number[];
  /** The kinds of mistake that the puzzle turns on. */
  readonly traps: readonly MistakeKind[];
}

const GAMES = 48;
/** A puzzle turns on a kind of mistake if the greedy player and one who moves at random make so many between them. */
const MISTAKES_OF_A_TRAP = 2;
const TABLE_BYTES = 2 ** 24;

/** The puzzle must be winnable. */
export function gradeOf(puzzle: Puzzle): Grade {
  const { sight = 0 } = puzzle;
  const judge = new Judge(puzzle);
  const { greedy, bySight } = mistakesBySight(judge, { games: GAMES, random: seededRandom("grade") }, sight);
  const luck = bySight[sight]!;
  const mistakes = [greedy, ...bySight.slice(0, sight)].map((mean) => Math.round(10 * (mean - luck)) / 10);
  return { mistakes, traps: trapsOf(judge, sight) };
}

/** Looks at every move that leaves a winning line, since people make kinds of mistake that the greedy player does not. */
function trapsOf({ puzzle, isWinnable }: Judge, sight: number): MistakeKind[] {
  const solver = new Solver(puzzle, { tableBytes: TABLE_BYTES });
  const line = greedyLine(startPosition(puzzle), isWinnable);
  const means = new Map<MistakeKind | undefined, number>();
  for (const turn of line.keys()) {
    const position = positionAfter(puzzle, line.slice(0, turn));
    const tries = legalMoves(position).map((move) => place(position, move));
    const losses = tries.filter((after) => !isWinnable(after));
    const atRandom = losses.map((after) => ({ after, chance: 1 / (tries.length - losses.length + 1) }));
    for (const { after, chance } of [...atRandom, ...takeTurn(position, GREEDY, isWinnable).slips]) {
      const explained = solver.explain(after, {}, sight);
      const kind = explained.sight === null ? undefined : mistakeKind(explained.fact);
      means.set(kind, (means.get(kind) ?? 0) + chance);
    }
  }
  return MISTAKE_KINDS.filter((kind) => (means.get(kind) ?? 0) >= MISTAKES_OF_A_TRAP);
}
