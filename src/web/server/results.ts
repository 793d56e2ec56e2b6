import { z } from "zod";
import { capitalised } from "../../game/grammar.js";
import { moveIn } from "../../game/log.js";
import { placementWords } from "../../game/words.js";
import type { ReviewedMove } from "../../services/play/reviews.js";
import {
  betterMoves,
  comparisonLine,
  foresightWords,
  safetyWords,
  skillAndLuck,
} from "../../services/play/reviewWords.js";
import type { ReviewStep } from "../api.js";
import { MENU } from "./menu.js";
import { type Handlers, ID, taking } from "./route.js";
import { STANDINGS } from "./standings.js";

function reviewStep(reviewed: ReviewedMove): ReviewStep {
  const { position, mistake, unlucky, hinted, safe, marks } = reviewed;
  const move = moveIn(reviewed);
  const reason = mistake ?? unlucky;
  const better = betterMoves(reviewed);
  const sentences = [
    `${capitalised(placementWords(position, move))}: ${safetyWords(reviewed)}.`,
    reason && `${capitalised(reason)}.`,
    reason && foresightWords(reviewed),
    reason && better && `${mistake ? "Better" : "Safe"}: ${better}.`,
  ];
  const kind = mistake
    ? "mistake"
    : unlucky
      ? "unlucky"
      : hinted
        ? "hinted"
        : safe.includes(move)
          ? "good"
          : "undecided";
  return { played: position.played, move, kind, safe, marks, text: sentences.filter(Boolean).join(" ") };
}

export const RESULTS: Handlers<"review" | keyof typeof MENU | keyof typeof STANDINGS> = {
  ...MENU,
  ...STANDINGS,

  review: taking(z.object({ gameId: ID }), async ({ services: { reviews }, player }, { gameId }) => {
    const game = await reviews.finishedGame(player, gameId);
    const moves = await reviews.movesAgain(game);
    const comparison = await reviews.comparison(player, game);
    return {
      summary: [
        moves.length > 0 ? skillAndLuck(moves) : "You placed no stack.",
        ...(comparison ? [comparisonLine(comparison)] : []),
      ],
      steps: moves.map(reviewStep),
    };
  }),
};
