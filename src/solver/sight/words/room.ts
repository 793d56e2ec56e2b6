import { emptyCells, type Position } from "../../../game/position.js";
import { type Fork, stagesOf } from "../lines.js";
import { aloneIn, cellsOf } from "./alone.js";
import { agreeing, type Pointer } from "./pointer.js";

const COUNTS = ["none", "one", "two", "three", "four"];

/** "only C and F are free" */
export function freeWords(position: Position, point: Pointer): string {
  const free = emptyCells(position);
  return `only ${point.cells(free)} ${agreeing(free, "is", "are")} free`;
}

/** Solid stacks, where the longest lines all end on a full board. */
export function roomWords(root: Fork, point: Pointer): string {
  const { position } = root;
  const now = position.played.length;
  const unplaced = point.stack(now + root.sight - 1);
  if (root.sight === 1) return `the board is full, so there is no room for ${unplaced}`;

  // For each stack before that one, the most cells that it can free: -1 if it must stand alone.
  const gains = stagesOf(root)
    .slice(0, -1)
    .map((forks) => forks.reduce((most, fork) => Math.max(most, mostFreed(fork)), -1));
  const before = gains.map((_, stage) => now + stage);
  const loners = before.filter((_, stage) => gains[stage]! < 0);
  const freed = gains.reduce((sum, gain) => sum + Math.max(0, gain), 0);
  const free = emptyCells(position).length;
  const start = `there will be no room for ${unplaced}: ${freeWords(position, point)}`;

  if (loners.length >= free + freed) {
    const freeing = before.filter((_, stage) => gains[stage]! > 0);
    const relief = freed > 0 ? `, ${point.stacks(freeing)} can free only ${COUNTS[freed] ?? freed} more` : "";
    return `${start}${relief}, and ${point.stacks(loners)} cannot merge${outOfReach(position, loners, point)}`;
  }
  if (freed === 0) {
    const mergers = before.filter((turn) => !loners.includes(turn));
    const most = COUNTS[before.length - free];
    const others = loners.length > 0 ? `, ${point.stacks(loners)} cannot merge` : "";
    return `${start}${others}, and only ${most} of ${point.stacks(mergers)} can merge`;
  }
  return `${start}, and wherever ${point.stacks(before)} go, the board fills up`;
}

function mostFreed({ position, tries }: Fork): number {
  const free = emptyCells(position).length;
  return Math.max(
    -1,
    ...tries.flatMap(({ fork }) => (fork ? [emptyCells(fork.position).length - free] : [])),
  );
}

/** Names the standing stacks that these would have liked to merge with. */
function outOfReach(position: Position, loners: readonly number[], point: Pointer): string {
  const { puzzle } = position;
  const partners = loners.flatMap((turn) => {
    const alone = aloneIn(position, puzzle.stacks[turn]!.colour);
    return alone.coming[0] === turn ? cellsOf(alone) : [];
  });
  return partners.length > 0
    ? ` (${point.cells(partners)} ${agreeing(partners, "is", "are")} out of reach)`
    : "";
}
