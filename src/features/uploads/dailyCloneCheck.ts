import type { Board } from "../../rules/board.js";
import { type Colour, type Layer, layersOf, type Puzzle } from "../../rules/puzzle.js";

type Layers = readonly Layer[];

/** Each of the daily's colours, and the upload's that stands for it. */
type Renaming = ReadonlyMap<Colour, Colour>;

/** An upload does not have this many of a daily's stacks in a row by chance. */
const TELLING_RUN = 8;
/** Fewer are enough if they are the whole daily, or its last stacks on the same board. */
const TELLING_PART = 5;

function renamed(renaming: Renaming, daily: Layers, upload: Layers): Renaming | undefined {
  if (daily.length !== upload.length) return undefined;
  const next = new Map(renaming);
  for (const [depth, { colour, height }] of daily.entries()) {
    const layer = upload[depth];
    if (layer?.height !== height) return undefined;
    const theirs = layer.colour;
    if (next.has(colour) ? next.get(colour) !== theirs : [...next.values()].includes(theirs))
      return undefined;
    next.set(colour, theirs);
  }
  return next;
}

/** Whether all of `run` follows the daily's hands from their first on, each hand in any order. */
function follows(
  hands: readonly Layers[][],
  run: readonly Layers[],
  renaming: Renaming = new Map(),
): boolean {
  const [stack, ...laterStacks] = run;
  if (!stack) return true;
  const [hand = [], ...laterHands] = hands;
  return hand.some((dealt, pick) => {
    const next = renamed(renaming, dealt, stack);
    const rest = hand.length > 1 ? [hand.toSpliced(pick, 1), ...laterHands] : laterHands;
    return next !== undefined && follows(rest, laterStacks, next);
  });
}

/** A solid stack that vanishes as it lands can pad a copy, so it does not count. */
function stacksOf({ threshold }: Puzzle, stacks: Puzzle["stacks"], scale = 1): Layers[] {
  return stacks
    .filter(({ height, under }) => under || height < threshold)
    .map((stack) =>
      layersOf(stack).map(({ colour, height }) => ({ colour, height: Math.round(height * scale) })),
    );
}

function handsOf(puzzle: Puzzle): Layers[][] {
  const { stacks, hand = 1 } = puzzle;
  return Array.from({ length: Math.ceil(stacks.length / hand) }, (_, index) =>
    stacksOf(puzzle, stacks.slice(index * hand, (index + 1) * hand)),
  ).filter((dealt) => dealt.length > 0);
}

/** The same for a board however its cells are named. */
function outlineOf({ neighbours }: Board): string {
  return String(neighbours.map(({ length }) => length).sort());
}

/**
 * Whether solving the upload would tell about the daily: it has the daily's stacks or a long run of them, or it is the
 * daily's end from some position. Names, the order within a hand, padding and the scale of heights make no difference.
 */
export function copies(upload: Puzzle, daily: Puzzle): boolean {
  const hands = handsOf(daily);
  const dealt = hands.flat().length;
  const mayBeItsEnd = upload.start !== undefined && outlineOf(upload.board) === outlineOf(daily.board);
  return [...new Set([1, daily.threshold / upload.threshold])].some((scale) => {
    const stacks = stacksOf(upload, upload.stacks, scale);
    if (stacks.length === 0) return false;
    if (stacks.length === dealt && follows(hands, stacks)) return true;
    if (mayBeItsEnd && follows(hands.toReversed(), stacks.toReversed().slice(0, TELLING_PART))) return true;
    const length = Math.max(TELLING_PART, Math.min(TELLING_RUN, dealt));
    return stacks.some((_, from) => {
      const run = stacks.slice(from, from + length);
      return run.length === length && hands.some((_, first) => follows(hands.slice(first), run));
    });
  });
}
