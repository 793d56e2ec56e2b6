import { cellName } from "../game/cellName.js";
import type { Chain, MoveEffect } from "../game/position.js";
import type { Colour, Goal, Puzzle } from "../game/puzzle.js";
import { mostLayers } from "./form.js";
import type { Status } from "./view.js";

export const GOAL_WORDS: Record<Goal, string> = { empty: "Clear the board", fitting: "Place every stack" };

export const STATUS_WORDS: Record<Status, string> = {
  winnable: "Winnable",
  lost: "Not winnable",
  unknown: "Not decided",
  won: "Solved!",
};

export function thresholdWords(threshold: number): string {
  // Not `toLocaleString`: its first call loads locale data, which would be the longest step of a first picture.
  return `Stacks vanish at ${String(threshold).replace(/\B(?=(\d{3})+$)/g, ",")}`;
}

const MOST_TERMS = 4;

/** "4 + 3 = 7", or "4" for a stack that met no other. */
export function sumWords({ stack, merged, height }: Pick<MoveEffect, "stack" | "merged" | "height">): string {
  if (merged.length === 0) return String(height);
  const others =
    merged.length < MOST_TERMS ? merged.map((source) => source.height) : [`${merged.length} stacks`];
  return `${[stack.height, ...others].join(" + ")} = ${height}`;
}

export function vanishWords(puzzle: Puzzle): string {
  const words = thresholdWords(puzzle.threshold);
  return mostLayers(puzzle) > 1 ? words.replace("Stacks", "Layers") : words;
}

/** How far the puzzle asks one to look, in few enough words for a badge. */
export function sightLabel({ sight, goal }: Puzzle): string | undefined {
  if (sight === undefined) return undefined;
  if (sight > 0) return `Look ${sight} ahead`;
  return goal === "empty" ? "Count colours" : "No lookahead";
}

/** What the puzzle has beyond the paper's game. None of it tells of a particular stack. */
export function featureWords(puzzle: Puzzle): string[] {
  return [...(mostLayers(puzzle) > 1 ? ["Layers"] : []), ...(puzzle.hand ? [`Hand of ${puzzle.hand}`] : [])];
}

/** A line on what has just happened, after a tile of the colour that it is about. */
export interface Caption {
  readonly text: string;
  readonly colour?: Colour;
}

export function effectCaption(effect: MoveEffect): Caption {
  const text = `${sumWords(effect)} ${effect.vanishes ? "cleared " : ""}on ${cellName(effect.cell)}`;
  return { text, colour: effect.stack.colour };
}

export function placedCaption({ index, cell }: Chain): Caption {
  return { text: `#${index + 1} on ${cellName(cell)}` };
}

export function chainCaption(chain: Chain): Caption {
  const { length } = chain.steps;
  if (length === 1) return stepCaption(chain, 0);
  return { text: placedCaption(chain).text + (length > 1 ? ` · chain of ${length}` : "") };
}

export function stepCaption({ steps }: Chain, index: number): Caption {
  const step = steps[index]!;
  const count = steps.length > 1 ? ` · ${index + 1}/${steps.length}` : "";
  const tops = step.kind === "merge" ? step.gatherings : step.cleared;
  const { cell, colour, height } = tops[0]!;
  if (tops.length > 1)
    return { text: `${tops.length} ${step.kind === "merge" ? "merges" : "layers cleared"}${count}` };
  if (step.kind === "clear") return { text: `${height} cleared on ${cellName(cell)}${count}`, colour };
  const merged = step.gatherings[0]!.sources;
  const own = merged.reduce((rest, source) => rest - source.height, height);
  return {
    text: `${sumWords({ stack: { colour, height: own }, merged, height })} on ${cellName(cell)}${count}`,
    colour,
  };
}
