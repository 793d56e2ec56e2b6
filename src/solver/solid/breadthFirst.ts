import type { Board, Cell } from "../../rules/board.js";

/** All cells, one connected part after another, each part outwards from its first cell. */
export function breadthFirst({ neighbours }: Board): Cell[] {
  const order: Cell[] = [];
  const seen = new Uint8Array(neighbours.length);
  const reach = (cell: Cell): void => {
    if (!seen[cell]) order.push(cell);
    seen[cell] = 1;
  };
  for (let next = 0, root = 0; order.length < neighbours.length; ) {
    if (next < order.length) neighbours[order[next++]!]!.forEach(reach);
    else reach(root++);
  }
  return order;
}
