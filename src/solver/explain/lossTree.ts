import type { Move } from "../../rules/move.js";
import { legalMoves, type Position, place, positionKey } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import type { Lookahead } from "./lookahead.js";

/** A position that is lost within sight but not plainly lost, with a branch for each legal move. */
export interface LossTree {
  readonly position: Position;
  readonly sight: number;
  readonly branches: readonly Branch[];
}

/** A move either strands colours, which ends the line, or leads to a further tree. */
export interface Branch {
  readonly move: Move;
  readonly after: Position;
  readonly stranded: readonly Colour[];
  readonly tree: LossTree | undefined;
}

/** The position must be lost within sight, but not plainly lost. Equal positions share one subtree. */
export function lossTreeOf(
  lookahead: Lookahead,
  position: Position,
  known = new Map<string, LossTree>(),
): LossTree {
  const key = positionKey(position);
  let tree = known.get(key);
  if (!tree) {
    const branches = legalMoves(position).map((move): Branch => {
      const after = place(position, move);
      const stranded = lookahead.strandedBy(position, after);
      return {
        move,
        after,
        stranded,
        tree: stranded.length > 0 ? undefined : lossTreeOf(lookahead, after, known),
      };
    });
    tree = { position, branches, sight: 1 + Math.max(0, ...branches.map(sightAfter)) };
    known.set(key, tree);
  }
  return tree;
}

export function sightAfter({ tree }: Branch): number {
  return tree?.sight ?? 0;
}

/** The subtrees by depth: after no move, after one move, and so on. Every line ends in the last stage at the latest. */
export function stagesOf(root: LossTree): LossTree[][] {
  const stages = [[root]];
  while (stages.length < root.sight) {
    stages.push(
      distinct(stages.at(-1)!.flatMap(({ branches }) => branches.flatMap(({ tree }) => tree ?? []))),
    );
  }
  return stages;
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function ascending(numbers: readonly number[]): number[] {
  return distinct(numbers).sort((a, b) => a - b);
}
