import type { Board, Cell, Edge } from "../../../rules/board.js";

const NONE = -1;

/**
 * Finds `size` edges that share no cell, if the board has them: a greedy start, then Edmonds' augmenting paths. The
 * package edmonds-blossom-fixed takes too long on a dense board of 256 cells.
 */
export function findMatching({ neighbours }: Board, size: number): Edge[] | undefined {
  if (2 * size > neighbours.length) return undefined;
  const mate = neighbours.map(() => NONE);
  let found = 0;
  // Cells with few neighbours have the least choice, so they are matched first, and to each other.
  const fewerNeighbours = (a: Cell, b: Cell): number => neighbours[a]!.length - neighbours[b]!.length;
  for (const cell of [...neighbours.keys()].sort(fewerNeighbours)) {
    if (mate[cell] !== NONE) continue;
    let partner = NONE;
    for (const other of neighbours[cell]!) {
      if (mate[other] === NONE && (partner === NONE || fewerNeighbours(other, partner) < 0)) partner = other;
    }
    if (partner === NONE) continue;
    mate[cell] = partner;
    mate[partner] = cell;
    found++;
  }
  const spent = new Uint8Array(neighbours.length);
  for (let root = 0; root < neighbours.length && found < size; root++) {
    if (mate[root] === NONE && new AlternatingTree(neighbours, mate, spent).augment(root)) found++;
  }
  if (found < size) return undefined;
  return mate.flatMap((other, cell): Edge[] => (other > cell ? [[cell, other]] : [])).slice(0, size);
}

class AlternatingTree {
  private readonly cameFrom: Cell[];
  /** The base of the blossom that each cell has been shrunk into. */
  private readonly base: Cell[];
  /** Cells at an even distance from the root. It is also the queue of the search. */
  private readonly outer = new Set<Cell>();

  constructor(
    private readonly neighbours: Board["neighbours"],
    private readonly mate: Cell[],
    /** Cells of trees that found no path. No later path can use them. */
    private readonly spent: Uint8Array,
  ) {
    this.cameFrom = mate.map(() => NONE);
    this.base = mate.map((_, cell) => cell);
  }

  augment(root: Cell): boolean {
    const { mate, base, cameFrom, outer, spent } = this;
    outer.add(root);
    for (const cell of outer) {
      for (const next of this.neighbours[cell]!) {
        if (spent[next] || base[cell] === base[next] || mate[cell] === next) continue;
        if (outer.has(next)) this.shrink(cell, next);
        else if (cameFrom[next] === NONE) {
          cameFrom[next] = cell;
          if (mate[next] === NONE) {
            this.flipPathTo(next);
            return true;
          }
          outer.add(mate[next]!);
        }
      }
    }
    for (const cell of outer) {
      spent[cell] = 1;
      if (cell !== root) spent[mate[cell]!] = 1;
    }
    return false;
  }

  private flipPathTo(end: Cell): void {
    for (let cell = end; cell !== NONE; ) {
      const partner = this.cameFrom[cell]!;
      const released = this.mate[partner]!;
      this.mate[cell] = partner;
      this.mate[partner] = cell;
      cell = released;
    }
  }

  /** The edge between two outer cells closes an odd cycle, which from now on acts as one outer cell. */
  private shrink(a: Cell, b: Cell): void {
    const { mate, base, cameFrom } = this;
    const aboveA = new Set(this.basesUpFrom(a));
    const stem = this.basesUpFrom(b).find((cell) => aboveA.has(cell))!;
    const blossom = new Set<Cell>();
    const climb = (start: Cell, across: Cell): void => {
      for (let cell = start, from = across; base[cell] !== stem; cell = cameFrom[from]!) {
        cameFrom[cell] = from;
        from = mate[cell]!;
        blossom.add(base[cell]!).add(base[from]!);
      }
    };
    climb(a, b);
    climb(b, a);
    for (let cell = 0; cell < base.length; cell++) {
      if (!blossom.has(base[cell]!)) continue;
      base[cell] = stem;
      this.outer.add(cell);
    }
  }

  private basesUpFrom(start: Cell): Cell[] {
    let cell = this.base[start]!;
    const path = [cell];
    while (this.mate[cell] !== NONE) {
      cell = this.base[this.cameFrom[this.mate[cell]!]!]!;
      path.push(cell);
    }
    return path;
  }
}
