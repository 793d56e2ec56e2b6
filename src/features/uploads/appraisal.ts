import { FAIR_MISTAKES, type Luck } from "../../generate/measure/luck.js";
import { DEEPEST_SIGHT, type Puzzle } from "../../rules/puzzle.js";
import { asClause, reasonWords } from "../../text/facts.js";
import { difficultyPhrase } from "../../text/game.js";
import type { Say } from "../../text/say.js";
import type { Judgement } from "./workerTasks.js";

/** A puzzle that has passed the checks of an upload, and what the solver made of it. */
export interface Appraised {
  readonly title: string;
  readonly puzzle: Puzzle;
  readonly judgement: Judgement;
}

function howMuchLuck(say: Say, luck: Luck | undefined): string {
  if (!luck) return say("server-luck-unmeasured");
  const sight = luck.suggested;
  if (luck.greedy <= FAIR_MISTAKES) return say("server-luck-easy");
  if (luck.enough === sight) return say("server-luck-none", { sight });
  return say("server-luck-some", { sight, moves: luck.bySight[sight] ?? 0 });
}

/** How `sight` keeps luck from costing points. */
function sightAdvice(say: Say, { sight }: Puzzle, suggested: number | undefined): string {
  if (sight !== undefined)
    return (suggested ?? sight) === sight
      ? say("server-sight-set", { sight })
      : say("server-sight-better", { sight, suggested: suggested ?? sight });
  return suggested === undefined
    ? say("server-sight-possible", { most: DEEPEST_SIGHT })
    : say("server-sight-suggested", { sight: suggested });
}

/** Plain text, which may hold the names of the puzzle's colours. */
export function appraisalSentences({ puzzle, judgement }: Appraised, say: Say): string[] {
  if (judgement.kind === "unsolvable")
    return [say("server-appraisal-lost", { reason: asClause(reasonWords(say, puzzle, judgement.fact)) })];
  if (judgement.kind === "unknown") return [say("server-appraisal-undecided")];
  const { rating, luck } = judgement;
  return [
    rating
      ? say("server-appraisal-rated", {
          greedy: rating.greedy,
          planner: rating.planner,
          difficulty: difficultyPhrase(rating.difficulty),
        })
      : say("server-appraisal-unrated"),
    howMuchLuck(say, luck),
    sightAdvice(say, puzzle, luck?.suggested),
  ];
}
