import {
  advance,
  type Choice,
  choiceKey,
  currentHint,
  type Loss,
  moveIn,
  type Progress,
  placementOf,
  startProgress,
} from "../../rules/log.js";
import { positionKey } from "../../rules/position.js";
import type { GameView } from "../play/view.js";
import type { CellSafety } from "../play/workerTasks.js";

interface PlayedMove extends Choice {
  readonly hinted: boolean;
  /** It is a hint that the player paid for and never followed. */
  readonly isUnplayed: boolean;
  /** No other move had been tried in its position. */
  readonly isFirstTry: boolean;
  /** The player was told that it could still be won. */
  readonly wasSafe: boolean;
  /** What the player was told, if that was that it lost. */
  readonly loss: Loss | undefined;
  readonly mistake: boolean;
  /** It lost, but the loss was too deep to see. */
  readonly unlucky: boolean;
}

export interface ReviewedMove extends PlayedMove, CellSafety {
  readonly choices: number;
}

export interface Comparison {
  readonly rank: number | undefined;
  readonly winners: number;
  readonly gaveUp: number;
  /** Undefined if nobody won. */
  readonly meanPoints: number | undefined;
}

/** The game after each action of its log, from the bare board on. */
export function history({ puzzle, log }: GameView): Progress[] {
  let progress = startProgress(puzzle);
  const states = [progress];
  for (const action of log) {
    progress = advance(progress, action);
    states.push(progress);
  }
  return states;
}

const UNPLAYED_HINT = {
  hinted: true,
  isUnplayed: true,
  isFirstTry: false,
  wasSafe: true,
  loss: undefined,
  mistake: false,
  unlucky: false,
};

/**
 * Each move once, in the order first played. Moves in a position that was already lost teach nothing. As in the score,
 * each position with a hint counts once: by the move that followed the hint, or else by the hint itself.
 */
export function movesToReview(game: GameView): PlayedMove[] {
  const moves = new Map<string, PlayedMove>();
  const tried = new Set<string>();
  const states = history(game);
  for (const [index, action] of game.log.entries()) {
    const before = states[index];
    if (!before || (action.type !== "place" && action.type !== "hint")) continue;
    const { position, outlook } = before.current;
    const choice = { position, ...placementOf(moveIn(action)) };
    const here = positionKey(position);
    if (action.type === "hint" && !moves.has(here)) moves.set(here, { ...choice, ...UNPLAYED_HINT });
    if (action.type === "hint" || outlook.status === "lost") continue;

    const loss = action.status === "lost" ? action : undefined;
    const hinted = !loss && currentHint(before) === moveIn(action);
    const key = hinted ? here : choiceKey(choice);
    if (moves.get(key)?.isUnplayed) moves.delete(key);
    const mistake = game.progress.mistakes.has(key);
    const unlucky = game.progress.unlucky.has(key);
    const isFirstTry = moves.get(key)?.isFirstTry ?? !tried.has(here);
    const wasSafe = action.status === "winnable";
    tried.add(here);
    if (loss || !moves.has(key))
      moves.set(key, { ...choice, hinted, isUnplayed: false, isFirstTry, wasSafe, loss, mistake, unlucky });
  }
  return [...moves.values()];
}
