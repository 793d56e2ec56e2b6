import { counted, listed } from "../../game/grammar.js";
import { moveIn } from "../../game/log.js";
import { moveName } from "../../game/moveName.js";
import type { Comparison, ReviewedMove } from "./reviews.js";

// A review in plain text, for chat and page alike.

const BETTER_MOVES_NAMED = 4;

export const REVIEW_KEY =
  "A safe move keeps the puzzle winnable. 🍀 safe, where another would have lost unseen · 🎲 lost unseen";

const hasHiddenTrap = ({ traps }: ReviewedMove): boolean => traps.some(({ sight }) => sight === null);

function trapOf(move: ReviewedMove): ReviewedMove["traps"][number] | undefined {
  return move.traps.find((trap) => trap.move === moveIn(move));
}

/** Whether the move lost for a reason that nobody was asked to see. Without a sight, it was charged all the same. */
function wasUnlucky(move: ReviewedMove): boolean {
  return move.unlucky !== undefined || (move.mistake !== undefined && trapOf(move)?.sight === null);
}

function wasLucky(move: ReviewedMove): boolean {
  return !move.hinted && move.safe.includes(moveIn(move)) && hasHiddenTrap(move);
}

export function reviewSymbol(move: ReviewedMove): string {
  if (move.mistake) return "🟥";
  if (move.unlucky) return "🎲";
  if (move.hinted) return "💡";
  return wasLucky(move) ? "🍀" : "🟩";
}

export function safetyWords({ safe, choices, undecided }: ReviewedMove): string {
  return `${safe.length} of ${choices} safe${undecided > 0 ? `, ${undecided} undecided` : ""}`;
}

/** "C or D", or nothing if no safe move was found in time. */
export function betterMoves({ position, safe }: ReviewedMove): string {
  return listed(
    safe.slice(0, BETTER_MOVES_NAMED).map((move) => moveName(position, move)),
    "or",
  );
}

/** For a move that lost: whether it could be seen coming. */
export function foresightWords(move: ReviewedMove): string | undefined {
  if (wasUnlucky(move)) return `Bad luck: it was too deep to see${move.unlucky ? ", and free" : ""}.`;
  const sight = trapOf(move)?.sight;
  if (!move.mistake || typeof sight !== "number") return undefined;
  return sight === 0 ? "It could be seen at once." : `It could be seen ${counted(sight, "stack")} ahead.`;
}

export function skillAndLuck(moves: readonly ReviewedMove[]): string {
  // A turn is judged by its first try: after an undo the player knows more than could be seen.
  const firstTries = moves.filter(({ isFirstTry, hinted }) => isFirstTry && !hinted);
  const tests = firstTries.filter(({ traps }) => traps.some(({ sight }) => sight !== null));
  const passed = tests.filter((move) => !move.mistake || wasUnlucky(move)).length;
  const skill =
    tests.length > 0
      ? `you avoided the trap on ${passed} of ${counted(tests.length, "turn")} that had one in sight`
      : "no trap was in sight";
  const [bad, good] = [moves.filter(wasUnlucky).length, firstTries.filter(wasLucky).length];
  const luck = [
    ...(bad > 0 ? [`${counted(bad, "move")} lost beyond sight`] : []),
    ...(good > 0 ? [`${counted(good, "move")} passed a trap beyond sight`] : []),
  ];
  return `Skill: ${skill}. Luck: ${listed(luck) || "it played no part"}.`;
}

export function comparisonLine({ rank, winners, gaveUp, meanScore }: Comparison): string {
  if (meanScore === undefined) return "Nobody on this server has won it yet.";
  const standing = rank ? `you rank ${rank} of ${counted(winners, "winner")}` : `${winners} won`;
  return `On this server ${standing}, with a mean score of ${meanScore.toFixed(1)}${gaveUp > 0 ? `; ${gaveUp} gave up` : ""}.`;
}
