import { cellName } from "./cellName.js";
import { capitalised, counted, listed } from "./grammar.js";
import { type Hint, moveIn, movesSinceWinnable, type Progress } from "./log.js";
import type { Move } from "./move.js";
import { type Chain, chainOf, type MoveEffect, moveEffect, type Position } from "./position.js";
import { colourName, isLayered, type Puzzle, stackText } from "./puzzle.js";
import { scoreOf } from "./score.js";
import type { ChainStep, Gathering, Top } from "./settle.js";

// The game in words, for chat and page alike. It is plain text, and may hold users' words: escape it where it is shown.

export const stackWords = stackText;

export const TOO_DEEP = "That was too deep to see, so it cost you nothing.";

export function goalWords({ goal, threshold, stacks, start }: Puzzle): string {
  const hasLayers = [...stacks, ...(start ?? [])].some((stack) => stack?.under);
  return `${goal === "empty" ? "Place every stack and leave the board bare" : "Find room for every stack"}. A ${hasLayers ? "top layer" : "stack"} of ${threshold} or more vanishes.`;
}

/** How far the puzzle asks one to look, if it says. */
export function sightWords({ sight, goal }: Puzzle): string | undefined {
  if (sight === undefined) return undefined;
  // At any sight, a colour that could not be cleared even by itself counts as seen.
  const duties = [
    ...(sight > 0 ? [`look ${counted(sight, "stack")} ahead`] : []),
    ...(goal === "empty" ? ["keep each colour clearable"] : []),
  ];
  return `${capitalised(duties.join(", and ") || "no looking ahead is asked")}.`;
}

/** The button that leads back to the last winnable position. With a hand, "#2" would name a stack. */
export function rewindWords(progress: Progress): string {
  const { puzzle, played } = progress.current.position;
  return `Back to ${puzzle.hand ? "move " : "#"}${played.length - movesSinceWinnable(progress) + 1}`;
}

/** "red 4 + 3 → 7" */
export function effectSum(puzzle: Puzzle, { stack, merged, height, vanishes }: MoveEffect): string {
  const sum = [stackText(puzzle, stack), ...merged.map((source) => source.height)].join(" + ");
  return `${sum}${merged.length > 0 ? ` → ${height}` : ""}${vanishes ? ", vanishes" : ""}`;
}

/** What a move would do, in a few words. It never says whether the move wins. */
export function moveWords(position: Position, move: Move): string {
  const { puzzle } = position;
  const { stack, steps } = chainOf(position, move);
  if (steps.length === 0) return `${stackText(puzzle, stack)} stands alone`;
  if (!isLayered(puzzle)) return effectSum(puzzle, moveEffect(position, move));
  const name = ({ colour }: Top): string => colourName(puzzle, colour);
  return steps
    .map((step) =>
      step.kind === "merge"
        ? step.gatherings.map((onto) => `${name(onto)} → ${onto.height} on ${cellName(onto.cell)}`).join(", ")
        : `${listed(step.cleared.map(name))} ${step.cleared.length > 1 ? "vanish" : "vanishes"}`,
    )
    .join(", ");
}

/** A clause for each step of a chain. */
export function chainWords(puzzle: Puzzle, { steps }: Chain): string[] {
  return steps.map((step) => stepWords(puzzle, step));
}

export function stepWords(puzzle: Puzzle, step: ChainStep): string {
  const gathers = ({ colour, cell, height, sources }: Gathering): string => {
    const from = listed(sources.map((source) => `${source.height} from ${cellName(source.cell)}`));
    return `${colourName(puzzle, colour)} on ${cellName(cell)} takes ${from}, making ${height}`;
  };
  const vanishes = ({ colour, cell, height }: Top): string => {
    const under = step.cells[cell];
    const uncovering = under ? `, uncovering ${colourName(puzzle, under.colour)}` : "";
    return `${colourName(puzzle, colour)} ${height} on ${cellName(cell)} vanishes${uncovering}`;
  };
  return (step.kind === "merge" ? step.gatherings.map(gathers) : step.cleared.map(vanishes)).join("; ");
}

/** "red 4 on C", or in a layered puzzle "stack 2 (red 3 on blue 3) on C". */
export function placementWords(position: Position, move: Move): string {
  const { stack, index, cell } = chainOf(position, move);
  const words = stackText(position.puzzle, stack);
  return `${isLayered(position.puzzle) ? `stack ${index + 1} (${words})` : words} on ${cellName(cell)}`;
}

/** A hint that came without advice: the move, and what it does. */
export function hintWords(position: Position, move: Move): string {
  const put = `Put ${placementWords(position, move)}`;
  const steps = chainWords(position.puzzle, chainOf(position, move));
  return steps.length > 0 ? `${put}: ${steps.join(", then ")}.` : `${put}: it can still be won from there.`;
}

export function hintText(hint: Hint): string {
  return hint.advice ?? hintWords(hint.position, moveIn(hint));
}

export function scoreWords(progress: Progress): string {
  return `Score ${scoreOf(progress)} (${counted(progress.mistakes.size, "mistake")}, ${counted(progress.hints.size, "hint")})`;
}
