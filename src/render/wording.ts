import { cellName } from "../rules/cellName.js";
import type { Chain, MoveEffect } from "../rules/position.js";
import type { Colour, Goal, Puzzle } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { mostLayers } from "./form.js";
import type { Status } from "./view.js";

export function goalLabel(goal: Goal, say: Say): string {
  return say(`picture-goal-${goal}`);
}

export function statusLabel(status: Status, say: Say): string {
  return say(`picture-status-${status}`);
}

export function thresholdWords(threshold: number, say: Say): string {
  return say("picture-stacks-clear", { threshold });
}

const MOST_TERMS = 4;

/** "4 + 3 = 7", or "4" for a stack that met no other. */
export function sumWords(
  { stack, merged, height }: Pick<MoveEffect, "stack" | "merged" | "height">,
  say: Say,
): string {
  if (merged.length === 0) return String(height);
  const count = merged.length;
  const others =
    count < MOST_TERMS ? merged.map((source) => source.height) : [say("picture-stacks", { count })];
  return `${[stack.height, ...others].join(" + ")} = ${height}`;
}

export function vanishWords(puzzle: Puzzle, say: Say): string {
  const { threshold } = puzzle;
  return mostLayers(puzzle) > 1 ? say("picture-layers-clear", { threshold }) : thresholdWords(threshold, say);
}

/** How far the puzzle asks one to look, if at all, in few enough words for a badge. */
export function sightLabel({ sight }: Puzzle, say: Say): string | undefined {
  return sight ? say("picture-look-ahead", { count: sight }) : undefined;
}

/** What the puzzle has beyond the paper's game. None of it tells of a particular stack. */
export function featureWords(puzzle: Puzzle, say: Say): string[] {
  return [
    ...(mostLayers(puzzle) > 1 ? [say("picture-has-layers")] : []),
    ...(puzzle.hand ? [say("picture-has-hand", { count: puzzle.hand })] : []),
  ];
}

/** A line on what has just happened, after a tile of the colour that it is about. */
export interface Caption {
  readonly text: string;
  readonly colour?: Colour;
}

export function effectCaption(effect: MoveEffect, say: Say): Caption {
  const values = { sum: sumWords(effect, say), cell: cellName(effect.cell) };
  return {
    text: say(effect.vanishes ? "picture-cleared" : "picture-merged", values),
    colour: effect.stack.colour,
  };
}

export function placedCaption({ index, cell }: Chain, say: Say): Caption {
  return { text: say("picture-placed", { number: index + 1, cell: cellName(cell) }) };
}

export function chainCaption(chain: Chain, say: Say): Caption {
  const count = chain.steps.length;
  if (count === 1) return stepCaption(chain, 0, say);
  return {
    text: placedCaption(chain, say).text + (count > 1 ? ` · ${say("picture-chain", { count })}` : ""),
  };
}

export function stepCaption({ steps }: Chain, index: number, say: Say): Caption {
  const step = steps[index]!;
  const progress = steps.length > 1 ? ` · ${index + 1}/${steps.length}` : "";
  const tops = step.kind === "merge" ? step.gatherings : step.cleared;
  if (tops.length > 1) return { text: say(`picture-many-${step.kind}`, { count: tops.length }) + progress };
  const { cell, colour, height } = tops[0]!;
  const merged = step.kind === "merge" ? step.gatherings[0]!.sources : [];
  const own = merged.reduce((rest, source) => rest - source.height, height);
  const values = {
    sum: sumWords({ stack: { colour, height: own }, merged, height }, say),
    cell: cellName(cell),
  };
  return {
    text: say(step.kind === "clear" ? "picture-cleared" : "picture-merged", values) + progress,
    colour,
  };
}
