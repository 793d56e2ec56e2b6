import type { Cell } from "../../src/rules/board.js";
import {
  choiceKey,
  currentHint,
  type LogEntry,
  movesSinceWinnable,
  type Progress,
} from "../../src/rules/log.js";
import { emptyCells, moveEffect } from "../../src/rules/position.js";
import type { Random } from "../../src/rules/random.js";

export type Intent = Extract<LogEntry, { type: "undo" }> | { type: "hint" } | { type: "place"; cell: Cell };

const HINT_PERCENT = 5;
const WHIM_PERCENT = 25;

/** Merges greedily, plays on a whim now and then, goes back when told it is lost, and sometimes takes a hint. */
export function nextIntent(progress: Progress, random: Random): Intent {
  const { position, outlook } = progress.current;
  if (outlook.status === "lost") return { type: "undo", moves: movesSinceWinnable(progress) };
  const hint = currentHint(progress);
  if (hint !== undefined) return { type: "place", cell: hint };
  if (random.int(1, 100) <= HINT_PERCENT) return { type: "hint" };

  const untried = emptyCells(position).filter(
    (cell) => ![progress.mistakes, progress.unlucky].some((lost) => lost.has(choiceKey({ position, cell }))),
  );
  const cleared = (cell: Cell): number => {
    const { merged, vanishes } = moveEffect(position, cell);
    return merged.length + Number(vanishes);
  };
  const most = Math.max(...untried.map(cleared));
  const whim = random.int(1, 100) <= WHIM_PERCENT;
  return { type: "place", cell: random.pick(untried.filter((cell) => whim || cleared(cell) === most)) };
}
