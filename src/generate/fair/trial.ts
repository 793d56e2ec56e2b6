import type { Puzzle } from "../../rules/puzzle.js";
import { type Fate, type Fates, type Spot, WINNABLE } from "./fates.js";

/** Mean numbers of mistakes in a game of a puzzle with a sight. */
export interface Trial {
  /** Of the player with that sight, who loses only to luck. */
  withSight: number;
  withOneLess: number;
  /** Of the player with two less, or of the greedy one where the sight is below 2. */
  withTwoLess: number;
  greedy: number;
  /** Of a player with the sight who has no liking for merges, and takes any move that it cannot see to lose. */
  wandering: number;
}

/** In positions searched, which take about as long. */
const WORK_OF_A_TURN = 5;

interface Group {
  readonly spot: Spot;
  games: number;
}

/** How a crowd plays. */
export interface Crowd {
  readonly games: number;
  /** Among the moves that leave the fewest stacks, it takes the cells with the fewest neighbours first. */
  readonly keepsToTheRim?: boolean;
}

/**
 * Plays a crowd of games of the deal that `fates` has loaded, as `turnsOfCrowd` does but far faster. Undefined if it
 * cannot be won, or as soon as `isHopeless` says so of the mistakes so far. Throws `TooMuchWork`.
 */
export function runTrial(
  fates: Fates,
  puzzle: Puzzle,
  start: Spot,
  { games, keepsToTheRim = false }: Crowd,
  isHopeless: (soFar: Trial) => boolean = () => false,
): Trial | undefined {
  if (fates.fateOf(start) !== WINNABLE) return undefined;
  const { neighbours } = puzzle.board;
  const dislikes = neighbours.map((cells) => (keepsToTheRim ? cells.length / neighbours.length : 0));
  const trial = { withSight: 0, withOneLess: 0, withTwoLess: 0, greedy: 0, wandering: 0 };
  let crowd: Iterable<Group> = [{ spot: start, games }];
  let rotation = 0;
  for (let turn = 0; turn < puzzle.stacks.length; turn++) {
    const next = new Map<number, Group>();
    for (const group of crowd) {
      fates.work += WORK_OF_A_TURN;
      const outcomes = takeTurn(fates, puzzle.sight!, dislikes, group.spot, trial, group.games / games);
      if (isHopeless(trial)) return undefined;
      // The games that do not divide evenly go to outcomes that change from group to group.
      rotation = (Math.imul(rotation, 1103515245) + 12345) >>> 1;
      for (let index = 0; index < Math.min(outcomes.length, group.games); index++) {
        const spot = outcomes[(index + (rotation >>> 8)) % outcomes.length]!;
        const share = Math.ceil((group.games - index) / outcomes.length);
        const known = next.get(fates.idOf(spot));
        if (known) known.games += share;
        else next.set(fates.idOf(spot), { spot, games: share });
      }
    }
    crowd = next.values();
  }
  return trial;
}

/** Adds the turn's mistakes to the trial, and gives the winning moves that leave the fewest stacks. A dislike is part of a stack. */
function takeTurn(
  fates: Fates,
  sight: number,
  dislikes: readonly number[],
  spot: Spot,
  trial: Trial,
  weight: number,
): Spot[] {
  const losses: { fate: Fate; count: number }[] = [];
  let outcomes: Spot[] = [];
  let fewest = Infinity;
  let wins = 0;
  for (let cell = 0; cell < dislikes.length; cell++) {
    if (spot.held & (1 << cell)) continue;
    const count = fates.partAfter(spot, cell).count + dislikes[cell]!;
    const after = fates.after(spot, cell);
    const fate = fates.fateOf(after);
    if (fate !== WINNABLE) {
      losses.push({ fate, count });
      continue;
    }
    wins++;
    if (count < fewest) [fewest, outcomes] = [count, []];
    if (count === fewest) outcomes.push(after);
  }
  for (const { fate, count } of losses) {
    if (fate > sight) trial.wandering += weight / (wins + 1);
    if (count > fewest) continue;
    const mean = count < fewest ? weight : weight / (outcomes.length + 1);
    trial.greedy += mean;
    if (fate > sight) trial.withSight += mean;
    if (fate > sight - 1) trial.withOneLess += mean;
    if (fate > sight - 2) trial.withTwoLess += mean;
  }
  return outcomes;
}
