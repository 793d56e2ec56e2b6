import type { LossFact, Places } from "../../rules/facts.js";
import { emptyCells, type Position } from "../../rules/position.js";
import { cellsOf, colourAloneIn } from "../colourAlone.js";
import { ascending, type LossTree, stagesOf } from "./lossTree.js";

/** Explains a loss with solid stacks in which the longest lines all end on a full board. */
export function roomFact(root: LossTree): LossFact {
  const { position } = root;
  const now = position.played.length;
  if (root.sight === 1) return { kind: "board-full", turns: [now] };

  // For each stack before the last, the most cells that it can free: -1 if it must stand alone.
  const gains = stagesOf(root)
    .slice(0, -1)
    .map((trees) => trees.reduce((most, tree) => Math.max(most, mostFreed(tree)), -1));
  const before = gains.map((_, stage) => now + stage);
  const loners = before.filter((_, stage) => gains[stage]! < 0);
  const freed = gains.reduce((sum, gain) => sum + Math.max(0, gain), 0);
  const freeCells = emptyCells(position);
  const fact = { kind: "runs-out", turn: now + root.sight - 1, freeCells } as const;

  if (loners.length >= freeCells.length + freed) {
    const freeing = { turns: before.filter((_, stage) => gains[stage]! > 0), count: freed };
    return { ...fact, loners: withPartners(position, loners), ...(freed > 0 && { freeing }) };
  }
  if (freed > 0) return { ...fact, earlierTurns: before };
  const rivals = {
    turns: before.filter((turn) => !loners.includes(turn)),
    count: before.length - freeCells.length,
  };
  return { ...fact, rivals, ...(loners.length > 0 && { loners: { turns: loners, cells: [] } }) };
}

function mostFreed({ position, branches }: LossTree): number {
  const free = emptyCells(position).length;
  return Math.max(
    -1,
    ...branches.flatMap(({ tree }) => (tree ? [emptyCells(tree.position).length - free] : [])),
  );
}

/** Adds the cells of the standing stacks that the stacks of these turns fail to merge with. */
function withPartners(position: Position, turns: number[]): Places {
  const partners = turns.flatMap((turn) => {
    const alone = colourAloneIn(position, position.puzzle.stacks[turn]!.colour);
    return alone.coming[0] === turn ? cellsOf(alone) : [];
  });
  return { turns, cells: ascending(partners) };
}
