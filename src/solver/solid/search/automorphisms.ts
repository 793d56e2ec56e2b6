import type { Board, Cell } from "../../../rules/board.js";
import { breadthFirst } from "../breadthFirst.js";

/** Each position is compared under every symmetry, so more would cost more than they save. */
const MOST_AUTOMORPHISMS = 48;
const MOST_STEPS = 100_000;

/** Every way to map the board onto itself, unless there are too many or they are too hard to find. */
export function automorphisms(board: Board): Cell[][] | undefined {
  const { neighbours } = board;
  const everyCell = [...neighbours.keys()];
  // In breadth-first order a cell has a neighbour that is already mapped, which leaves it few places to go.
  const order = breadthFirst(board);
  const image = neighbours.map(() => -1);
  const used = neighbours.map(() => false);
  const found: Cell[][] = [];
  let steps = 0;

  const extend = (mapped: number): boolean => {
    const cell = order[mapped];
    if (cell === undefined) return found.push([...image]) <= MOST_AUTOMORPHISMS;
    const anchors = neighbours[cell]!.filter((other) => image[other]! >= 0).map((other) => image[other]!);
    for (const target of anchors[0] === undefined ? everyCell : neighbours[anchors[0]]!) {
      const around = neighbours[target]!;
      steps += 1 + around.length * (1 + anchors.length);
      if (steps > MOST_STEPS) return false;
      if (used[target] || around.length !== neighbours[cell]!.length) continue;
      // A one-to-one map that keeps every edge cannot add any.
      if (!anchors.every((anchor) => around.includes(anchor))) continue;
      image[cell] = target;
      used[target] = true;
      if (!extend(mapped + 1)) return false;
      image[cell] = -1;
      used[target] = false;
    }
    return true;
  };
  return extend(0) ? found : undefined;
}
