import type { Move } from "../../rules/move.js";
import { legalMoves, type Position, place, positionKey } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import type { Lookahead } from "./lookahead.js";

/** A position that is lost within sight but not plainly, with all that can follow. */
export interface Fork {
  readonly position: Position;
  readonly sight: number;
  readonly tries: readonly Try[];
}

/** A move either strands colours, or leads on. */
export interface Try {
  readonly move: Move;
  readonly after: Position;
  readonly stranded: readonly Colour[];
  readonly fork: Fork | undefined;
}

/** The position must be lost within sight, and not plainly. Equal positions share a fork. */
export function allLines(lookahead: Lookahead, position: Position, known = new Map<string, Fork>()): Fork {
  const key = positionKey(position);
  let fork = known.get(key);
  if (!fork) {
    const tries = legalMoves(position).map((move): Try => {
      const after = place(position, move);
      const stranded = lookahead.strandedBy(position, after);
      return {
        move,
        after,
        stranded,
        fork: stranded.length > 0 ? undefined : allLines(lookahead, after, known),
      };
    });
    fork = { position, tries, sight: 1 + Math.max(0, ...tries.map(sightAfter)) };
    known.set(key, fork);
  }
  return fork;
}

export function sightAfter({ fork }: Try): number {
  return fork?.sight ?? 0;
}

/** The forks after no move, after one, and so on. From the last of these no move leads on. */
export function stagesOf(root: Fork): Fork[][] {
  const stages = [[root]];
  while (stages.length < root.sight) {
    stages.push(distinct(stages.at(-1)!.flatMap(({ tries }) => tries.flatMap(({ fork }) => fork ?? []))));
  }
  return stages;
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function ascending(numbers: readonly number[]): number[] {
  return distinct(numbers).sort((a, b) => a - b);
}
