import { type CellSet, ConnectedParts, firstOf, MOST_CELLS_IN_A_SET, sizeOf } from "./cellSets.js";
import type { LayeredState } from "./state.js";

// Weights, in layers. They were fitted on random boards of a phone's size, and only order positions for the beam.
const FITTING = { stack: 2, island: 0.5, cluster: 1, freeEdge: -0.25 };
const EMPTY = { cluster: 1, freeEdge: -0.2 };
/** For the goal `empty`. These are divided by one more than the colour's stacks to come, which could still fix them. */
const URGENT = { island: 5, cluster: 6.5, holder: 1.5, oneClearLeft: 5 };

const CACHE_BITS = 12;
const ISLAND_BITS = 8;

/**
 * Estimates how far a position is from a win, by its layers and by how scattered each colour is. Scatter is counted in
 * islands (see `Islands`) and in *clusters*, which are groups of islands that one stack could join.
 */
export class Heuristic {
  private readonly parts: ConnectedParts;
  /** Pairs of a set of cells and its counts of clusters and islands. Most moves leave most colours where they were. */
  private readonly cache = new Int32Array(2 << CACHE_BITS);

  constructor(private readonly state: LayeredState) {
    this.parts = new ConnectedParts(state.puzzle.board);
  }

  measure(): number {
    const { state } = this;
    const { mustClear, colours, threshold } = state;
    const standing = state.cells - state.freeCells;
    if (state.cells > MOST_CELLS_IN_A_SET) return state.layersLeft + FITTING.stack * standing;
    let cost = state.layersLeft;
    let taken = 0;
    for (let colour = 0; colour < colours; colour++) {
      const holders = state.holders(colour);
      const counts = this.countsOf(holders);
      const islands = counts & ((1 << ISLAND_BITS) - 1);
      const clusters = counts >> ISLAND_BITS;
      taken |= holders;
      if (!mustClear) {
        cost += FITTING.island * islands + FITTING.cluster * clusters;
        continue;
      }
      const tiles = state.tiles(colour);
      const urgent =
        URGENT.island * islands +
        URGENT.cluster * clusters +
        URGENT.holder * sizeOf(holders) +
        (tiles > 0 && tiles < 2 * threshold ? URGENT.oneClearLeft : 0);
      cost += EMPTY.cluster * clusters + urgent / (state.stacksToCome(colour) + 1);
    }
    if (mustClear) return cost + EMPTY.freeEdge * this.freeEdges(taken);
    return cost + FITTING.stack * standing + FITTING.freeEdge * this.freeEdges(taken);
  }

  /** The pairs of a stack and an empty cell beside it. */
  private freeEdges(taken: CellSet): number {
    let edges = 0;
    for (let cells = taken; cells !== 0; cells &= cells - 1)
      edges += sizeOf(this.parts.near[firstOf(cells)]! & ~taken);
    return edges;
  }

  private countsOf(holders: CellSet): number {
    const { cache, parts } = this;
    const at = 2 * (Math.imul(holders, 0x9e3779b1) >>> (32 - CACHE_BITS));
    if (cache[at] === holders) return cache[at + 1]!;
    const islands = parts.split(holders);
    cache[at] = holders;
    cache[at + 1] = (parts.clusters(islands) << ISLAND_BITS) | islands;
    return cache[at + 1]!;
  }
}
