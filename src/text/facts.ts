import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { WalkStep, WhyStep } from "../rules/explanation.js";
import type { AdviceFact, Fact, Purpose, Reason, TriedMove } from "../rules/facts.js";
import { advance, type Hint, type LogEntry, type Loss, moveIn, startProgress } from "../rules/log.js";
import { placed, resolveMove } from "../rules/moveName.js";
import { chainOf, moveEffect, type Position, playAll } from "../rules/position.js";
import { isLayered, type Puzzle } from "../rules/puzzle.js";
import { chainWords, placedPhrase } from "./game.js";
import { lossSentences, type Sentences } from "./losses.js";
import { namesIn, PuzzleNames } from "./names.js";
import { type Phrase, phrase, type Say } from "./say.js";

// What the solver found, in whole sentences of plain text. They may hold an admin's names for colours.

/** `shown` is the position in the picture beside the words. */
export function factWords(say: Say, shown: Position, fact: Fact): string {
  return joined(say, factSentences(say, shown, fact));
}

/** Why a puzzle cannot be won, where no picture of a game is shown. */
export function reasonWords(say: Say, puzzle: Puzzle, reason: Reason): string {
  return joined(say, lossSentences(reason, new PuzzleNames(puzzle)));
}

/** Why `lost` can no longer be won. */
export function lossWords(say: Say, lost: Position, { fact, reason = "" }: Loss): string {
  return fact ? factWords(say, lost, fact) : say("move-sentence", { clause: reason });
}

/** The hinted move, what it does, and what is wrong with the most tempting other one. */
export function hintWords(say: Say, hint: Hint): string {
  const { position, fact, advice } = hint;
  if (advice && !fact) return advice;
  return factWords(say, position, fact ?? { kind: "advice", move: placed(position, moveIn(hint)) });
}

/** One step of the walk from `lost`. */
export function walkWords(say: Say, lost: Position, { moves, fact }: WalkStep): string {
  return factWords(say, playAll(lost, moves), fact);
}

export function walkWithWords(say: Say, lost: Position, steps: readonly WalkStep[]): WhyStep[] {
  return steps.map((step) => ({ ...step, text: walkWords(say, lost, step) }));
}

/** The log with a `reason` for each loss and `advice` for each hint, for the page and the export. */
export function logWithWords(say: Say, puzzle: Puzzle, log: readonly LogEntry[]): readonly LogEntry[] {
  const last = log.findLastIndex((entry) => "fact" in entry);
  let progress = startProgress(puzzle);
  return log.map((entry, index) => {
    if (index <= last) progress = advance(progress, entry);
    return withWords(say, progress.current.position, entry);
  });
}

/** A loss with its `reason`, or a hint with its `advice`. Whatever holds no fact stays as it is. */
function withWords(say: Say, position: Position, entry: LogEntry): LogEntry {
  if (!("fact" in entry && entry.fact)) return entry;
  const words = factWords(say, position, entry.fact);
  return { ...entry, ...(entry.type === "hint" ? { advice: words } : { reason: asClause(words) }) };
}

/** For callers that put the words into a sentence of their own. A cell's name keeps its capital. */
export function asClause(sentences: string): string {
  return sentences.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()).replace(/\.$/, "");
}

function joined(say: Say, sentences: Sentences): string {
  return sentences.flatMap((sentence) => (sentence ? say.value(sentence) : [])).join(" ");
}

function factSentences(say: Say, shown: Position, fact: Fact): Sentences {
  const names = namesIn(shown);
  switch (fact.kind) {
    case "advice":
      return adviceSentences(say, shown, fact, names);
    case "tried":
      return triedSentences(fact, names);
    case "too-deep":
    case "out-of-time":
      return [phrase(`walk-${fact.kind}`), ...lossSentences(fact.loss, names)];
    case "last-merge": {
      const values = { colour: names.colour(fact.colour), threshold: shown.puzzle.threshold };
      const waste = fact.wasted !== undefined && phrase("walk-wasted", { ...values, tiles: fact.wasted });
      return [...lossSentences(fact.loss, names), waste, phrase("walk-last-merge", values)];
    }
    default:
      return lossSentences(fact, names);
  }
}

function triedSentences(
  { role, move, merge, loss, noBetter, stranding }: TriedMove,
  names: PuzzleNames,
): Sentences {
  return [
    role === "imagined"
      ? phrase("walk-imagined", { stack: names.stack(move.turn), cell: cellName(move.cell) })
      : phrase(`walk-${role}`, { placement: placedPhrase(names.puzzle, move) }),
    merge && mergeSentence(merge.cells, merge.height, names),
    ...lossSentences(loss, names),
    noBetter.length > 0 && phrase("walk-no-better", { moves: names.moves(noBetter) }),
    stranding &&
      phrase("walk-worse", {
        moves: names.moves(stranding.moves),
        colours: names.colours(stranding.colours),
      }),
  ];
}

function mergeSentence(cells: readonly Cell[], height: number, names: PuzzleNames): Phrase | false {
  const clears = height >= names.puzzle.threshold;
  if (cells.length === 0) return clears && phrase("advice-clears-at-once");
  return phrase(clears ? "advice-merges-and-clears" : "advice-merges", { cells: names.cells(cells), height });
}

function adviceSentences(say: Say, position: Position, advice: AdviceFact, names: PuzzleNames): Sentences {
  const { puzzle } = position;
  const { purpose, warning } = advice;
  const move = resolveMove(position, { cell: advice.move.cell, index: advice.move.turn });
  const { merged, height } = moveEffect(position, move);
  const effects = isLayered(puzzle)
    ? chainWords(say, puzzle, chainOf(position, move)).map((clause) => phrase("move-sentence", { clause }))
    : [
        mergeSentence(
          merged.map(({ cell }) => cell),
          height,
          names,
        ),
      ];
  const warningKey = warning?.isTempting
    ? "advice-tempting"
    : warning?.loss
      ? "advice-avoid"
      : "advice-avoid-unseen";
  return [
    phrase("advice-place", { placement: placedPhrase(puzzle, advice.move) }),
    ...(effects.some(Boolean) ? effects : [purposeSentence(purpose, names)]),
    warning && phrase(warningKey, { move: names.move(warning.move) }),
    ...(warning?.loss ? lossSentences(warning.loss, names) : []),
  ];
}

function purposeSentence(purpose: Purpose | undefined, names: PuzzleNames): Phrase {
  if (purpose?.kind === "leaves-free")
    return phrase("advice-leaves-free", {
      cells: names.cells(purpose.cells),
      stack: names.stack(purpose.turn),
    });
  if (purpose?.kind !== "keeps-apart") return phrase(purpose ? `advice-${purpose.kind}` : "advice-no-merge");
  const { colour, cells, gatheringCells } = purpose;
  return phrase("advice-keeps-apart", {
    colour: names.colour(colour),
    cells: names.cells(cells),
    from: names.cells(gatheringCells),
  });
}
