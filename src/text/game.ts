import { cellName } from "../rules/cellName.js";
import type { Placed } from "../rules/facts.js";
import { mustClear } from "../rules/goals.js";
import { movesSinceWinnable, type Progress } from "../rules/log.js";
import type { Move } from "../rules/move.js";
import { placed } from "../rules/moveName.js";
import { type Chain, chainOf, type MoveEffect, moveEffect, type Position } from "../rules/position.js";
import { type Colour, colourName, isLayered, type Puzzle, type Stack } from "../rules/puzzle.js";
import { pointsFor, scoreOf } from "../rules/score.js";
import type { ChainStep, Gathering, Top } from "../rules/settle.js";
import { type Phrase, phrase, type Say } from "./say.js";

// The game in any language. A `…Phrase` goes into another message; `…Words` is finished plain text. Both may hold an
// admin's names for colours: escape them where they are shown.

type Colours = Pick<Puzzle, "colours">;

const DEALT_COLOURS = new Map([
  ["red", phrase("colour-red")],
  ["blue", phrase("colour-blue")],
  ["green", phrase("colour-green")],
  ["yellow", phrase("colour-yellow")],
  ["purple", phrase("colour-purple")],
  ["orange", phrase("colour-orange")],
  ["pink", phrase("colour-pink")],
  ["teal", phrase("colour-teal")],
]);

/** If it has, no colour is translated: "orange" beside "lemon" is a fruit, and "red" beside "rot" must not become "rot". */
function hasOwnColourNames({ colours }: Colours): boolean {
  return colours.some((name) => !DEALT_COLOURS.has(name));
}

export function colourPhrase(puzzle: Colours, colour: Colour): Phrase | string {
  const name = colourName(puzzle, colour);
  return hasOwnColourNames(puzzle) ? name : (DEALT_COLOURS.get(name) ?? name);
}

/** "red 3 on blue 3" */
export function stackPhrase(puzzle: Colours, { colour, height, under }: Stack): Phrase {
  const top = phrase("game-stack", { colour: colourPhrase(puzzle, colour), height });
  return under ? phrase("game-stack-layered", { top, under: stackPhrase(puzzle, under) }) : top;
}

export function difficultyPhrase(difficulty: "easy" | "medium" | "hard"): Phrase {
  return phrase(`game-difficulty-${difficulty}`);
}

export function stylePhrase(style: "solid" | "layered"): Phrase {
  return phrase(`game-style-${style}`);
}

/** "red 4 on C", or in a layered puzzle "stack 2 (red 3 on blue 3) on C". */
export function placedPhrase(puzzle: Puzzle, { turn, cell }: Placed): Phrase {
  const values = { stack: stackPhrase(puzzle, puzzle.stacks[turn] as Stack), cell: cellName(cell) };
  return isLayered(puzzle)
    ? phrase("move-placement-numbered", { ...values, number: turn + 1 })
    : phrase("move-placement", values);
}

export function placementPhrase(position: Position, move: Move): Phrase {
  return placedPhrase(position.puzzle, placed(position, move));
}

/** Two sentences: the goal, and how stacks clear. */
export function goalWords(say: Say, { goal, threshold, stacks, start }: Puzzle): string {
  const hasLayers = [...stacks, ...(start ?? [])].some((stack) => stack?.under);
  return `${say(`game-goal-${goal}`)} ${say(hasLayers ? "game-rule-layered" : "game-rule-solid", { threshold })}`;
}

/** How far the puzzle asks one to look, if it says. */
export function sightWords(say: Say, puzzle: Pick<Puzzle, "sight" | "goal">): string | undefined {
  const { sight } = puzzle;
  if (sight === undefined) return undefined;
  // At any sight, a colour that could not be cleared even by itself counts as seen.
  if (sight === 0) return say(mustClear(puzzle) ? "game-look-colours" : "game-look-nowhere");
  return say(mustClear(puzzle) ? "game-look-ahead-colours" : "game-look-ahead", { stacks: sight });
}

/** "8 points (1 mistake, 1 hint)"; in an open game, "Playing for 8 points (…)". */
export function pointsWords(say: Say, progress: Progress): string {
  const tally = { mistakes: progress.mistakes.size, hints: progress.hints.size };
  if (progress.state === "gave-up") return say("game-points-gave-up", tally);
  return say(`game-points-${progress.state}`, { ...tally, points: pointsFor(scoreOf(progress)) });
}

/** The button that leads back to where the puzzle could last be won. */
export function rewindWords(say: Say, progress: Progress): string {
  return say("game-rewind", { moves: movesSinceWinnable(progress) });
}

/** "red 4 + 3 → 7" */
export function effectWords(
  say: Say,
  puzzle: Puzzle,
  { stack, merged, height, vanishes }: MoveEffect,
): string {
  const terms = [stackPhrase(puzzle, stack), ...merged.map((source) => source.height)];
  const sum = terms.map(say.value).join(" + ") + (merged.length > 0 ? ` → ${say.value(height)}` : "");
  return vanishes ? say("move-sum-clears", { sum }) : sum;
}

/** What a move would do, in a few words. It never says whether the move wins. */
export function moveWords(say: Say, position: Position, move: Move): string {
  const { puzzle } = position;
  const { stack, steps } = chainOf(position, move);
  if (steps.length === 0) return say("move-alone", { stack: stackPhrase(puzzle, stack) });
  if (!isLayered(puzzle)) return effectWords(say, puzzle, moveEffect(position, move));
  return steps
    .flatMap((step) =>
      step.kind === "merge"
        ? step.gatherings.map((onto) => say("move-short-merge", topValues(puzzle, onto)))
        : say("move-short-clear", {
            colours: step.cleared.map(({ colour }) => colourPhrase(puzzle, colour)),
          }),
    )
    .join(", ");
}

/** A clause for each step of a chain, without a capital or a full stop. */
export function chainWords(say: Say, puzzle: Puzzle, { steps }: Chain): string[] {
  return steps.map((step) => stepWords(say, puzzle, step));
}

function stepWords(say: Say, puzzle: Puzzle, step: ChainStep): string {
  const merges = (onto: Gathering): string => {
    const sources = onto.sources.map(({ height, cell }) =>
      phrase("move-source", { height, cell: cellName(cell) }),
    );
    return say("move-merge", { ...topValues(puzzle, onto), sources });
  };
  const clears = (top: Top): string => {
    const values = { stack: stackPhrase(puzzle, top), cell: cellName(top.cell) };
    const under = step.cells[top.cell];
    return under
      ? say("move-clear-uncovers", { ...values, under: colourPhrase(puzzle, under.colour) })
      : say("move-clear", values);
  };
  return (step.kind === "merge" ? step.gatherings.map(merges) : step.cleared.map(clears)).join("; ");
}

function topValues(puzzle: Puzzle, { colour, height, cell }: Top) {
  return { colour: colourPhrase(puzzle, colour), height, cell: cellName(cell) };
}
