import type { Board, Cell } from "../../../rules/board.js";
import { automorphisms } from "./automorphisms.js";

/** Lists of cells of equal length. Any two of the lists may swap their contents, cell by cell. */
type Blocks = readonly (readonly Cell[])[];

/**
 * Turns symmetric positions into the same one, as far as that is cheap. A symmetry of the board keeps all neighbours,
 * so it cannot change a verdict. One that is missed only costs time.
 */
export class Symmetry {
  /** Inner blocks come before the blocks that hold them. */
  private readonly swaps: Blocks[];
  private readonly images: readonly (readonly Cell[])[];
  private readonly copy: Int32Array;

  constructor(board: Board) {
    const { swaps, isForest } = findSwaps(board);
    const all = isForest ? undefined : automorphisms(board);
    this.swaps = all ? [] : swaps;
    this.images = all ?? [];
    this.copy = new Int32Array(board.neighbours.length);
  }

  /** Rearranges the cells' labels in place. */
  normalise(labels: Int32Array): void {
    for (const blocks of this.swaps) sortBlocks(labels, blocks);
    const { images, copy } = this;
    if (images.length < 2) return;
    let least = images[0]!;
    for (let at = 1; at < images.length; at++) if (isLess(labels, images[at]!, least)) least = images[at]!;
    for (let cell = 0; cell < copy.length; cell++) copy[cell] = labels[least[cell]!]!;
    for (let cell = 0; cell < copy.length; cell++) labels[cell] = copy[cell]!;
  }
}

const known = new WeakMap<Board["neighbours"], Symmetry>();

/** Worked out once for all searches on a board. */
export function symmetryOf(board: Board): Symmetry {
  const symmetry = known.get(board.neighbours) ?? new Symmetry(board);
  known.set(board.neighbours, symmetry);
  return symmetry;
}

function isLess(labels: Int32Array, a: readonly Cell[], b: readonly Cell[]): boolean {
  for (let at = 0; at < a.length; at++) {
    if (labels[a[at]!] !== labels[b[at]!]) return labels[a[at]!]! < labels[b[at]!]!;
  }
  return false;
}

function sortBlocks(labels: Int32Array, blocks: Blocks): void {
  for (let next = 1; next < blocks.length; next++) {
    for (let at = next; at > 0 && isLess(labels, blocks[at]!, blocks[at - 1]!); at--) {
      const a = blocks[at]!;
      const b = blocks[at - 1]!;
      for (let place = 0; place < a.length; place++) {
        const label = labels[a[place]!]!;
        labels[a[place]!] = labels[b[place]!]!;
        labels[b[place]!] = label;
      }
    }
  }
}

/** Cells that are swapped together. Two pieces of the same shape match cell by cell, in the order listed. */
interface Piece {
  readonly shape: string;
  readonly cells: readonly Cell[];
}

/**
 * Finds parts of the board that may swap. It removes leaves round by round, and attaches each to the cell that it hangs
 * from. These may swap: equal branches of one cell, the equal halves of a tree with two centres, equal trees, and
 * remaining cells with the same neighbours. Isolated cells count as equal trees.
 */
function findSwaps({ neighbours }: Board): { swaps: Blocks[]; isForest: boolean } {
  const swaps: Blocks[] = [];
  const gather = (pieces: Piece[], head: Cell[]): Piece => {
    const byShape = groupBy(pieces, (piece) => piece.shape);
    const groups = [...byShape.keys()].sort().map((shape) => byShape.get(shape)!);
    for (const group of groups) if (group.length > 1) swaps.push(group.map((piece) => piece.cells));
    const sorted = groups.flat();
    return {
      shape: `(${head.length}${sorted.map((piece) => piece.shape).join("")})`,
      cells: [...head, ...sorted.flatMap((piece) => piece.cells)],
    };
  };

  const branches = neighbours.map((): Piece[] => []);
  const degree = neighbours.map((cells) => cells.length);
  const core = new Set(neighbours.keys());
  const trees: Piece[] = [];
  const pieceAt = (cell: Cell): Piece => gather(branches[cell]!, [cell]);
  for (;;) {
    const leaves = new Set([...core].filter((cell) => degree[cell]! <= 1));
    if (leaves.size === 0) break;
    for (const leaf of leaves) {
      if (!core.delete(leaf)) continue;
      const stem = neighbours[leaf]!.find((cell) => core.has(cell));
      if (stem === undefined) trees.push(pieceAt(leaf));
      else if (leaves.has(stem)) {
        core.delete(stem);
        trees.push(gather([pieceAt(leaf), pieceAt(stem)], []));
      } else {
        branches[stem]!.push(pieceAt(leaf));
        degree[stem]!--;
      }
    }
  }
  gather(trees, []);

  const pieces = [...core].map(pieceAt);
  // Two cells with the same neighbours may or may not touch each other. So each cell is compared twice, once counted as
  // its own neighbour and once not.
  const isCore = Uint8Array.from(neighbours, (_, cell) => Number(core.has(cell)));
  const rows = pieces.map(({ cells: [cell] }) => {
    const row = Buffer.alloc(neighbours.length);
    const around = neighbours[cell!]!;
    for (let at = 0; at < around.length; at++) row[around[at]!] = isCore[around[at]!]!;
    return row;
  });
  for (const itself of [0, 1]) {
    const twins = groupBy(pieces, ({ cells: [cell] }, index) => {
      rows[index]![cell!] = itself;
      return rows[index]!.toString("latin1");
    });
    for (const group of twins.values()) if (group.length > 1) gather(group, []);
  }
  return { swaps, isForest: core.size === 0 };
}

function groupBy<T>(items: readonly T[], keyOf: (item: T, index: number) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [index, item] of items.entries()) {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
