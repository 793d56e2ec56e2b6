import { cellCount, edgesOf } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import { counted } from "../game/grammar.js";
import { cellOf, pickOf } from "../game/move.js";
import { emptyCells, handOf, lastChain, lastEffect, type Position, stacksToCome } from "../game/position.js";
import { colourName, isLayered, layersOf, type Puzzle, type Stack } from "../game/puzzle.js";
import { sightWords } from "../game/words.js";
import type { BoardView } from "./view.js";
import { featureWords, GOAL_WORDS, STATUS_WORDS, sumWords, vanishWords } from "./wording.js";

const MOST_CHARACTERS = 1024;
const LONGEST_NAME = 20;
const MOST_MARKS = 12;

/** The position in words; for a daily, enough to play by. Lists that are too long end in "and 12 more". */
export function describePosition(view: BoardView): string {
  const { position, status } = view;
  const { puzzle, cells } = position;
  const opening = [
    `${GOAL_WORDS[puzzle.goal]}. ${vanishWords(puzzle)}.`,
    sightWords(puzzle),
    status && STATUS_WORDS[status].replace(/\b$/, "."),
    ...markWords(view),
    lastMoveWords(position),
    handWords(view),
    hintWords(view),
  ].filter(Boolean);
  const later = stacksToCome(position).slice(handOf(position).length);
  const lists: [string, string[]][] = [
    [
      "On the board",
      cells.flatMap((stack, cell) => (stack ? `${cellName(cell)} ${stackWords(puzzle, stack)}` : [])),
    ],
    ["Empty", emptyCells(position).map(cellName)],
    [
      puzzle.hand ? `Coming, in hands of ${puzzle.hand}` : "Coming",
      later.map((index) =>
        puzzle.hand ? numbered(puzzle, index) : stackWords(puzzle, puzzle.stacks[index]!),
      ),
    ],
    ["Touching", edgesOf(puzzle.board).map((edge) => edge.map(cellName).join("-"))],
  ];
  const describe = (most: number): string =>
    [...opening, ...lists.flatMap(([title, items]) => listWords(title, items, most))].join(" ");

  // An item takes at least three characters.
  let most = Math.min(Math.floor(MOST_CHARACTERS / 3), Math.max(...lists.map(([, items]) => items.length)));
  while (most > 1 && describe(most).length > MOST_CHARACTERS) most = Math.floor(most * 0.9);
  return withinLimit(describe(most));
}

/** Like the picture, it says nothing of any stack. */
export function describeTeaser(puzzle: Puzzle, caption: string): string {
  const board = `${caption}: a bare board of ${counted(cellCount(puzzle.board), "cell")}.`;
  const features = featureWords(puzzle).map((feature) => `${feature}.`);
  const task = [`${GOAL_WORDS[puzzle.goal]}.`, `${vanishWords(puzzle)}.`, ...features, sightWords(puzzle)];
  return withinLimit([board, ...task].filter(Boolean).join(" "));
}

/** Only a hand of deep stacks with long names is too long even with one item a list. */
function withinLimit(text: string): string {
  return text.length <= MOST_CHARACTERS
    ? text
    : `${text.slice(0, MOST_CHARACTERS - 1).replace(/\p{Cs}$/u, "")}…`;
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
  return layersOf(stack)
    .map((layer) => `${nameOf(puzzle, layer)} ${layer.height}`)
    .join(" on ");
}

function numbered(puzzle: Puzzle, index: number): string {
  return `#${index + 1} ${stackWords(puzzle, puzzle.stacks[index]!)}`;
}

/** Near the start, so that no cut of the lists loses a marked stack. */
function markWords({ position: { puzzle }, marks }: BoardView): string[] {
  const stacks = (marks?.stacks ?? []).filter((index) => puzzle.stacks[index]);
  const cells = (marks?.cells ?? []).map(cellName);
  const named = stacks.map((index) => (isLayered(puzzle) ? `#${index + 1}` : numbered(puzzle, index)));
  return [...listWords("Marked cells", cells, MOST_MARKS), ...listWords("Marked stacks", named, MOST_MARKS)];
}

function handWords({ position, pick = 0 }: BoardView): string {
  const { puzzle } = position;
  const hand = handOf(position);
  const [next] = hand;
  if (next === undefined) return "No stack is left.";
  if (!puzzle.hand) {
    return `Next, stack ${next + 1} of ${puzzle.stacks.length}: ${stackWords(puzzle, puzzle.stacks[next]!)}.`;
  }
  const picked = hand[pick] ?? next;
  return `In hand: ${hand.map((index) => numbered(puzzle, index) + (index === picked ? " (picked)" : "")).join(", ")}.`;
}

function hintWords({ position, hint }: BoardView): string | undefined {
  if (hint === undefined) return undefined;
  const stack = position.puzzle.hand ? `#${(handOf(position)[pickOf(hint)] ?? 0) + 1} on ` : "";
  return `Hint: ${stack}${cellName(cellOf(hint))}.`;
}

function lastMoveWords(position: Position): string | undefined {
  if (isLayered(position.puzzle)) {
    const chain = lastChain(position);
    const steps = chain?.steps.length ? `, then ${counted(chain.steps.length, "step")}` : "";
    return chain && `Last move: #${chain.index + 1} on ${cellName(chain.cell)}${steps}.`;
  }
  const effect = lastEffect(position);
  if (!effect) return undefined;
  const move = `${nameOf(position.puzzle, effect.stack)} ${sumWords(effect)} on ${cellName(effect.cell)}`;
  return `Last move: ${move}${effect.vanishes ? ", cleared" : ""}.`;
}
