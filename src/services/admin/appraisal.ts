import { counted } from "../../game/grammar.js";
import { DEEPEST_SIGHT, type Puzzle } from "../../game/puzzle.js";
import { FAIR_MISTAKES, type Luck } from "../../puzzles/luck.js";
import type { Judgement } from "../workers/tasks.js";

/** A puzzle that has passed the checks of an upload, and what the solver made of it. */
export interface Appraised {
  readonly title: string;
  readonly puzzle: Puzzle;
  readonly judgement: Judgement;
}

function looking(sight: number): string {
  return sight === 0 ? "minds each colour by itself" : `looks ${counted(sight, "stack")} ahead`;
}

function luckLeft({ bySight }: Luck, sight: number): string {
  return `a player who ${looking(sight)} without error still makes ${(bySight[sight] ?? 0).toFixed(1)} losing moves a game`;
}

function howMuchLuck(luck: Luck): string {
  if (luck.greedy <= FAIR_MISTAKES) return "Luck: next to none, since it is hard to go wrong.";
  if (luck.enough === luck.suggested)
    return `Luck: next to none. A player who ${looking(luck.suggested)} can see the losing moves coming.`;
  return `Luck: ${luckLeft(luck, luck.suggested)}.`;
}

/** How much of the puzzle is luck, and how `sight` keeps that from costing points. Plain text. */
function luckSentences({ sight }: Puzzle, luck: Luck | undefined): string[] {
  const measure = luck ? howMuchLuck(luck) : "Luck: not measured, as it was too large to do in time.";
  if (sight === undefined) {
    const setting = luck ? `sight: ${luck.suggested}` : `sight (0 to ${DEEPEST_SIGHT})`;
    return [
      measure,
      `Every losing move costs a point. Set ${setting} in the puzzle, and one that lies deeper is free.`,
    ];
  }
  const advice = luck && luck.suggested !== sight ? ` I would set sight: ${luck.suggested}.` : "";
  return [measure, `With sight: ${sight}, a losing move that lies deeper is free.${advice}`];
}

/** Plain text, which may hold the names of the puzzle's colours. */
export function appraisalSentences({ puzzle, judgement }: Appraised): string[] {
  if (judgement.kind === "unsolvable") return [`It cannot be won: ${judgement.reason}.`];
  if (judgement.kind === "unknown")
    return [
      "It was not decided in time. Only a puzzle proven winnable is kept. Try fewer stacks or more room.",
    ];
  const { rating, luck } = judgement;
  return [
    rating
      ? `Difficulty: ${rating.difficulty}. Mistakes to expect: ${rating.greedy.toFixed(1)} playing greedily, ${rating.planner.toFixed(1)} planning ahead.`
      : "Difficulty: unrated, as it was too large to measure in time.",
    ...luckSentences(puzzle, luck),
  ];
}
