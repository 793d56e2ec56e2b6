import { edgesOf } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import { emptyCells, lastEffect, type Position } from "../game/position.js";
import { colourName, type Puzzle, type Stack } from "../game/puzzle.js";
import type { BoardView } from "./view.js";
import { GOAL_WORDS, STATUS_WORDS, sumWords, thresholdWords } from "./wording.js";

const MOST_CHARACTERS = 1024;
const LONGEST_NAME = 20;

/** The position in words; for a daily, enough to play by. Lists that are too long end in "and 12 more". */
export function describePosition({ position, hint, status }: BoardView): string {
  const { puzzle, cells, played } = position;
  const [next, ...later] = puzzle.stacks.slice(played.length).map((stack) => stackWords(puzzle, stack));
  const opening = [
    `${GOAL_WORDS[puzzle.goal]}. ${thresholdWords(puzzle.threshold)}.`,
    status && STATUS_WORDS[status].replace(/\b$/, "."),
    lastMoveWords(position),
    next ? `Next, stack ${played.length + 1} of ${puzzle.stacks.length}: ${next}.` : "No stack is left.",
    hint !== undefined && `Hint: ${cellName(hint)}.`,
  ].filter(Boolean);
  const lists: [string, string[]][] = [
    [
      "On the board",
      cells.flatMap((stack, cell) => (stack ? `${cellName(cell)} ${stackWords(puzzle, stack)}` : [])),
    ],
    ["Empty", emptyCells(position).map(cellName)],
    ["Coming", later],
    ["Touching", edgesOf(puzzle.board).map((edge) => edge.map(cellName).join("-"))],
  ];
  const describe = (most: number): string =>
    [...opening, ...lists.flatMap(([title, items]) => listWords(title, items, most))].join(" ");

  // An item takes at least three characters, and with one item a list the text always fits.
  let most = Math.min(Math.floor(MOST_CHARACTERS / 3), Math.max(...lists.map(([, items]) => items.length)));
  while (most > 1 && describe(most).length > MOST_CHARACTERS) most = Math.floor(most * 0.9);
  return describe(most);
}

function listWords(title: string, items: readonly string[], most: number): string[] {
  const rest = items.length > most ? ` and ${items.length - most} more` : "";
  return items.length > 0 ? [`${title}: ${items.slice(0, most).join(", ")}${rest}.`] : [];
}

function nameOf(puzzle: Puzzle, { colour }: Stack): string {
  const letters = [...colourName(puzzle, colour).replace(/[\s\p{Cc}]+/gu, " ")];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join("")}…` : letters.join("");
}

function stackWords(puzzle: Puzzle, stack: Stack): string {
  return `${nameOf(puzzle, stack)} ${stack.height}`;
}

function lastMoveWords(position: Position): string | undefined {
  const effect = lastEffect(position);
  if (!effect) return undefined;
  const move = `${nameOf(position.puzzle, effect.stack)} ${sumWords(effect)} on ${cellName(effect.cell)}`;
  return `Last move: ${move}${effect.vanishes ? ", cleared" : ""}.`;
}
