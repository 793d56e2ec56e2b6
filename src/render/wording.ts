import { cellName } from "../rules/cellName.js";
import type { Chain } from "../rules/position.js";
import type { Colour, Goal, Puzzle } from "../rules/puzzle.js";
import type { Gathering, Top } from "../rules/settle.js";
import type { Say } from "../text/say.js";
import { mostLayers } from "./cellShape.js";
import type { Status } from "./view.js";

export function goalLabel(goal: Goal, say: Say): string {
  return say(`picture-goal-${goal}`);
}

export function statusLabel(status: Status, say: Say): string {
  return say(`picture-status-${status}`);
}

export function clearRuleWords(puzzle: Puzzle, say: Say): string {
  const { threshold } = puzzle;
  return say(mostLayers(puzzle) > 1 ? "picture-layers-clear" : "picture-stacks-clear", { threshold });
}

/** How far the puzzle asks one to look, if at all, in few enough words for a badge. */
export function sightLabel({ sight }: Puzzle, say: Say): string | undefined {
  return sight ? say("picture-look-ahead", { count: sight }) : undefined;
}

/** Names the puzzle's layers and hand, if it has them, without giving any stack away. */
export function featureWords(puzzle: Puzzle, say: Say): string[] {
  return [
    ...(mostLayers(puzzle) > 1 ? [say("picture-has-layers")] : []),
    ...(puzzle.hand ? [say("picture-has-hand", { count: puzzle.hand })] : []),
  ];
}

/** A line about the last move. If it has a colour, a tile of that colour is drawn before it. */
export interface PictureCaption {
  readonly text: string;
  readonly colour?: Colour;
}

/** A longer sum gives only the number of the other stacks. */
const MOST_TERMS = 4;

/** "4 + 3 = 7", or "4" for a top layer that merged with no other. */
function sumWords(top: Top | Gathering, say: Say): string {
  if (!("sources" in top)) return String(top.height);
  const heights = top.sources.map(({ height }) => height);
  const own = heights.reduce((rest, height) => rest - height, top.height);
  const others = heights.length < MOST_TERMS ? heights : [say("picture-stacks", { count: heights.length })];
  return `${[own, ...others].join(" + ")} = ${top.height}`;
}

function sumCaption(top: Top | Gathering, clears: boolean, say: Say): PictureCaption {
  const values = { sum: sumWords(top, say), cell: cellName(top.cell) };
  return { text: say(clears ? "picture-cleared" : "picture-merged", values), colour: top.colour };
}

/** With solid stacks a move has at most one merge and one clear, so one sum tells all of it. */
export function solidMoveCaption({ cell, stack, steps }: Chain, say: Say): PictureCaption {
  const top = steps[0]?.kind === "merge" ? steps[0].gatherings[0]! : { cell, ...stack };
  return sumCaption(top, steps.at(-1)?.kind === "clear", say);
}

export function placedCaption({ index, cell }: Chain, say: Say): PictureCaption {
  return { text: say("picture-placed", { number: index + 1, cell: cellName(cell) }) };
}

export function chainCaption(chain: Chain, say: Say): PictureCaption {
  const count = chain.steps.length;
  if (count === 1) return stepCaption(chain, 0, say);
  return {
    text: placedCaption(chain, say).text + (count > 1 ? ` · ${say("picture-chain", { count })}` : ""),
  };
}

export function stepCaption({ steps }: Chain, index: number, say: Say): PictureCaption {
  const step = steps[index]!;
  const progress = steps.length > 1 ? ` · ${index + 1}/${steps.length}` : "";
  const tops = step.kind === "merge" ? step.gatherings : step.cleared;
  if (tops.length > 1) return { text: say(`picture-many-${step.kind}`, { count: tops.length }) + progress };
  const { text, colour } = sumCaption(tops[0]!, step.kind === "clear", say);
  return { text: text + progress, colour };
}
