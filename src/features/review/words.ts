import type { Marks } from "../../rules/explanation.js";
import { moveIn } from "../../rules/log.js";
import type { Move } from "../../rules/move.js";
import { placed } from "../../rules/moveName.js";
import { place } from "../../rules/position.js";
import { lossWords } from "../../text/facts.js";
import { placementPhrase } from "../../text/game.js";
import { namesIn } from "../../text/names.js";
import type { Say, Value } from "../../text/say.js";
import type { Comparison, ReviewedMove } from "./moves.js";

// A review in plain text, for chat and page alike. It may hold an admin's names for colours.

const BETTER_MOVES_NAMED = 4;

const SYMBOLS = { good: "🟩", hinted: "💡", mistake: "🟥", unlucky: "🎲", undecided: "❔" };

export interface WordedMove {
  /** The moves that led to the position in which `move` was played. */
  readonly played: readonly Move[];
  readonly move: Move;
  /** `unlucky` is any loss that cost nothing. */
  readonly kind: keyof typeof SYMBOLS;
  readonly symbol: string;
  readonly safe: readonly Move[];
  readonly marks?: Marks | undefined;
  /** The move, and how many were safe. */
  readonly headline: string;
  /** For a move that lost: why, whether that could be seen, and what was safe. */
  readonly lesson: readonly string[];
  /** Both together. */
  readonly text: string;
  /** No other move had been tried in its position. */
  readonly isFirstTry: boolean;
}

export function wordedMove(say: Say, reviewed: ReviewedMove): WordedMove {
  const { position, safe, loss, isFirstTry } = reviewed;
  const move = moveIn(reviewed);
  const kind = kindOf(reviewed);
  const placement = placementPhrase(position, move);
  const headline = reviewed.isUnplayed
    ? say("server-review-hint-unplayed", { placement })
    : say("server-review-move", { placement, safety: safetyWords(reviewed, say) });
  const lesson = kind === "mistake" || kind === "unlucky" ? lessonOf(say, reviewed) : [];
  const text = sentences(headline, ...lesson);
  return {
    played: position.played,
    move,
    kind,
    symbol: reviewSymbol(reviewed),
    safe,
    marks: loss?.marks,
    headline,
    lesson,
    text,
    isFirstTry,
  };
}

function lessonOf(say: Say, move: ReviewedMove): string[] {
  return [
    move.loss && lossWords(say, place(move.position, moveIn(move)), move.loss),
    foresightWords(move, say),
    move.safe.length > 0 && say("server-review-better", { moves: safeMoves(move) }),
  ].flatMap((sentence) => sentence || []);
}

/** A line on skill and luck, and one on the server if the game is on its board. */
export function reviewSummary(
  say: Say,
  moves: readonly ReviewedMove[],
  comparison: Comparison | undefined,
): string[] {
  return [
    moves.every(({ isUnplayed }) => isUnplayed) ? say("server-review-no-moves") : skillAndLuck(moves, say),
    ...(comparison ? [comparisonLine(comparison, say)] : []),
  ];
}

const hasHiddenTrap = ({ traps }: ReviewedMove): boolean => traps.some(({ sight }) => sight === null);

function trapOf(move: ReviewedMove): ReviewedMove["traps"][number] | undefined {
  return move.traps.find((trap) => trap.move === moveIn(move));
}

function kindOf(move: ReviewedMove): WordedMove["kind"] {
  const isSafe = move.safe.includes(moveIn(move));
  if (move.mistake) return "mistake";
  if (move.hinted) return "hinted";
  if (move.unlucky || move.loss || trapOf(move) || (!isSafe && move.undecided === 0)) return "unlucky";
  return isSafe || move.wasSafe ? "good" : "undecided";
}

/** Whether the move lost for a reason that nobody was asked to see. Without a sight, it was charged all the same. */
function wasUnseen(move: ReviewedMove): boolean {
  return move.unlucky || trapOf(move)?.sight === null;
}

function wasLucky(move: ReviewedMove): boolean {
  return kindOf(move) === "good" && hasHiddenTrap(move);
}

export function reviewSymbol(move: ReviewedMove): string {
  return wasLucky(move) ? "🍀" : SYMBOLS[kindOf(move)];
}

export function safetyWords({ safe, choices, undecided }: ReviewedMove, say: Say): string {
  return say(undecided > 0 ? "server-review-safety-unsure" : "server-review-safety", {
    safe: safe.length,
    choices,
    undecided,
  });
}

function safeMoves({ position, safe }: ReviewedMove): readonly Value[] {
  return namesIn(position).moves(safe.slice(0, BETTER_MOVES_NAMED).map((move) => placed(position, move)));
}

/** For a move that lost: whether it could be seen coming. */
export function foresightWords(move: ReviewedMove, say: Say): string | undefined {
  if (kindOf(move) === "unlucky") return say(wasUnseen(move) ? "game-bad-luck" : "server-review-not-charged");
  const sight = trapOf(move)?.sight;
  if (sight === undefined) return undefined;
  if (sight === null) return say("server-review-bad-luck");
  return sight === 0 ? say("server-review-seen-at-once") : say("server-review-seen-ahead", { stacks: sight });
}

export function skillAndLuck(moves: readonly ReviewedMove[], say: Say): string {
  // A turn is judged by its first try: after an undo the player knows more than could be seen.
  const firstTries = moves.filter(({ isFirstTry, hinted }) => isFirstTry && !hinted);
  const tests = firstTries.filter(({ traps }) => traps.some(({ sight }) => sight !== null));
  const avoided = tests.filter((move) => wasUnseen(move) || !(move.mistake || trapOf(move))).length;
  const [bad, good] = [moves.filter(wasUnseen).length, firstTries.filter(wasLucky).length];
  return sentences(
    say("server-review-skill", { avoided, traps: tests.length }),
    bad > 0 && say("server-review-unlucky", { moves: bad }),
    good > 0 && say("server-review-lucky", { traps: good }),
    bad + good === 0 && say("server-review-no-luck"),
  );
}

export function comparisonLine({ rank, winners, gaveUp, meanPoints }: Comparison, say: Say): string {
  if (meanPoints === undefined) return say("server-review-nobody-won");
  const points = Math.round(10 * meanPoints) / 10;
  return sentences(
    rank ? say("server-review-rank", { rank, winners }) : say("server-review-winners", { winners }),
    (!rank || winners > 1) && say("server-review-average", { points }),
    gaveUp > 0 && say("server-review-quitters", { players: gaveUp }),
  );
}

function sentences(...all: readonly (string | false)[]): string {
  return all.filter(Boolean).join(" ");
}
