import { cellCount, edgesOf } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { cellOf, pickOf } from "../rules/move.js";
import { emptyCells, handOf, lastChain, type Position, stacksToCome } from "../rules/position.js";
import { isLayered, type Puzzle } from "../rules/puzzle.js";
import { colourPhrase, sightWords, stackPhrase } from "../text/game.js";
import type { Say } from "../text/say.js";
import type { BoardView } from "./view.js";
import {
  clearRuleWords,
  featureWords,
  goalLabel,
  placedCaption,
  solidMoveCaption,
  statusLabel,
} from "./wording.js";

const MOST_CHARACTERS = 1024;
const LONGEST_NAME = 20;
const MOST_MARKS = 12;

type List =
  "chosen" | "standing" | "empty" | "coming" | "coming-hands" | "touching" | "marked-cells" | "marked-stacks";

/** The position in words; for a daily, enough to play by. Lists that are too long end in "and 12 more". */
export function describePosition(view: BoardView, say: Say): string {
  const { status, marks, hint, pick = 0 } = view;
  const position = { ...view.position, puzzle: withShortNames(view.position.puzzle) };
  const { puzzle, cells } = position;
  const hand = handOf(position);
  const named = (index: number): string => say.value(stackPhrase(puzzle, puzzle.stacks[index]!));
  const numbered = (index: number): string => `#${index + 1} ${named(index)}`;

  function listWords(list: List, all: readonly string[], most: number): string[] {
    const first = all.slice(0, most).join(", ");
    const items =
      all.length > most ? say("picture-alt-more", { items: first, count: all.length - most }) : first;
    return all.length > 0 ? [say(`picture-alt-${list}`, { items, count: puzzle.hand ?? 1 })] : [];
  }

  function handWords([next]: readonly number[]): string {
    if (next === undefined) return say("picture-alt-none-left");
    if (!puzzle.hand)
      return say("picture-alt-next", { number: next + 1, count: puzzle.stacks.length, stack: named(next) });
    const items = hand.map((index) =>
      index === (hand[pick] ?? next)
        ? say("picture-alt-picked", { stack: numbered(index) })
        : numbered(index),
    );
    return say("picture-alt-hand", { items: items.join(", ") });
  }

  function hintWords(move: number): string {
    const [cell, number] = [cellName(cellOf(move)), (hand[pickOf(move)] ?? 0) + 1];
    return say("picture-alt-hint", { move: puzzle.hand ? say("picture-placed", { number, cell }) : cell });
  }

  const markedStacks = (marks?.stacks ?? [])
    .filter((index) => puzzle.stacks[index])
    .map((index) => (isLayered(puzzle) ? `#${index + 1}` : numbered(index)));
  const opening = [
    `${goalLabel(puzzle.goal, say)}. ${clearRuleWords(puzzle, say)}.`,
    sightWords(say, puzzle),
    status && statusLabel(status, say).replace(/\p{L}$/u, "$&."),
    // Near the start, so that no cut of the lists loses a marked stack.
    ...listWords("marked-cells", (marks?.cells ?? []).map(cellName), MOST_MARKS),
    ...listWords("marked-stacks", markedStacks, MOST_MARKS),
    ...listWords(
      "chosen",
      (view.counts ?? []).map(([cell, count]) => `${cellName(cell)} ${count}`),
      MOST_MARKS,
    ),
    lastMoveWords(position, say),
    handWords(hand),
    hint !== undefined && hintWords(hint),
  ].filter(Boolean);
  const onBoard = cells.flatMap((stack, cell) =>
    stack ? `${cellName(cell)} ${say.value(stackPhrase(puzzle, stack))}` : [],
  );
  const later = stacksToCome(position).slice(hand.length);
  const lists: [List, string[]][] = [
    ["standing", onBoard],
    ["empty", emptyCells(position).map(cellName)],
    puzzle.hand ? ["coming-hands", later.map(numbered)] : ["coming", later.map(named)],
    ["touching", edgesOf(puzzle.board).map((edge) => edge.map(cellName).join("-"))],
  ];
  const describe = (most: number): string =>
    [...opening, ...lists.flatMap(([list, items]) => listWords(list, items, most))].join(" ");

  // An item takes at least three characters.
  const longest = Math.min(
    Math.floor(MOST_CHARACTERS / 3),
    Math.max(...lists.map(([, items]) => items.length)),
  );
  for (let most = longest; ; most = Math.floor(most * 0.9)) {
    const text = describe(most);
    if (most <= 1 || text.length <= MOST_CHARACTERS) return withinLimit(text);
  }
}

/** Like the picture, it says nothing of any stack. */
export function describeTeaser(puzzle: Puzzle, caption: string, say: Say): string {
  const board = say("picture-alt-teaser", { caption, count: cellCount(puzzle.board) });
  const task = [goalLabel(puzzle.goal, say), clearRuleWords(puzzle, say), ...featureWords(puzzle, say)];
  return withinLimit([board, `${task.join(". ")}.`, sightWords(say, puzzle)].filter(Boolean).join(" "));
}

/** A last resort, for a hand of deep stacks with long names: that is too long even with every list cut to one item. */
function withinLimit(text: string): string {
  return text.length <= MOST_CHARACTERS
    ? text
    : `${text.slice(0, MOST_CHARACTERS - 1).replace(/\p{Cs}$/u, "")}…`;
}

function withShortNames(puzzle: Puzzle): Puzzle {
  const colours = puzzle.colours.map((name) => {
    const letters = [...name.replace(/[\s\p{Cc}]+/gu, " ")];
    return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join("")}…` : letters.join("");
  });
  return { ...puzzle, colours };
}

function lastMoveWords(position: Position, say: Say): string | undefined {
  const { puzzle } = position;
  const chain = lastChain(position);
  if (!chain) return undefined;
  if (!isLayered(puzzle)) {
    const colour = say.value(colourPhrase(puzzle, chain.stack.colour));
    return say("picture-alt-last-move", { move: `${colour} ${solidMoveCaption(chain, say).text}` });
  }
  const count = chain.steps.length;
  return say(`picture-alt-last-${count > 0 ? "chain" : "move"}`, {
    move: placedCaption(chain, say).text,
    count,
  });
}
