import { emptyCells, place, startPosition } from "../rules/position.js";
import type { Random } from "../rules/random.js";
import type { Judge } from "./judge.js";
import { LEAST_GREEDY_MISTAKES, type Range, type Rung } from "./ladder.js";
import { GREEDY, meanMistakes, type Player } from "./players.js";

/** Small crowds turn most deals away cheaply. Each allows for its own error with some slack, in mistakes. */
const ROUNDS = [
  { games: 2, slack: 1 },
  { games: 12, slack: 0.3 },
  { games: 60, slack: 0 },
];

export function playsAsAsked(judge: Judge, rung: Rung, random: Random): boolean {
  const start = startPosition(judge.puzzle);
  if (!judge.isWinnable(start)) return false;
  const demands: [Player, Range][] = [
    [judge.planner, rung.planner],
    [GREEDY, [LEAST_GREEDY_MISTAKES, Infinity]],
  ];
  if (rung.waryPlanner) demands.push([judge.waryPlanner, rung.waryPlanner]);
  return (
    (rung.safeOpenings === 0 || safeOpenings(judge) >= rung.safeOpenings) &&
    ROUNDS.every(({ games, slack }) =>
      demands.every(([player, [least, most]]) => {
        const mistakes = meanMistakes(start, player, judge.isWinnable, { games, random });
        return mistakes >= least - slack && mistakes <= most + slack;
      }),
    )
  );
}

/** The share of the cells on which the first stack keeps the win. */
export function safeOpenings({ puzzle, isWinnable }: Judge): number {
  const start = startPosition(puzzle);
  const cells = emptyCells(start);
  return cells.filter((cell) => isWinnable(place(start, cell))).length / cells.length;
}
