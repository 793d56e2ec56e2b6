import type { Cell } from "../../rules/board.js";
import type { Colour } from "../../rules/puzzle.js";
import { stepsFrom } from "../../rules/settle.js";
import { type CellSet, ConnectedParts, firstOf } from "./cellSets.js";
import { cellIn, type SlotMove, slotIn } from "./mover.js";
import { NOTHING } from "./stackKinds.js";
import type { LayeredState } from "./state.js";

// Weights, in layers. They were fitted on random boards of a phone's size, and only order positions for the beam.
/**
 * The cost of each standing layer. `remote` is multiplied by its cell's remoteness, and `narrow` is divided by the
 * cell's number of neighbours.
 */
const LAYER = { remote: 0.6, narrow: 3.8 };
const COLOUR = { island: 1, outOfReach: 2.2, twoPiles: 12 };
/** These are divided by one more than the colour's stacks to come, which could still fix them. */
const URGENT = { island: 6.5, cluster: 6, gap: 4.5, holder: 2.5, remote: 4.7, oneClear: 5, tightClears: 22 };
/** Clearing a colour twice is *tight* if it has fewer tiles to spare than this fraction of the threshold. */
const TIGHT = 0.3;

const CACHE_BITS = 12;

/**
 * Replaces `Heuristic` in a long game with the goal `empty`. It also counts stacks in dead ends, the distance between a
 * colour's islands, and numbers of tiles that will be hard to clear. It is a sum over stacks and colours, so a move
 * that merges and clears nothing can be judged without playing it.
 */
export class LongGameHeuristic {
  private readonly parts: ConnectedParts;
  /** By cell: how many more steps it is from the others, on average, than the most central one. */
  private readonly remoteness: Float64Array;
  private readonly layerCost: Float64Array;
  /** By colour: the most tiles that one stack brings in the last hand that has it. */
  private readonly lastTiles: Float64Array;
  /** Sets of cells, and what `analyse` found for each. Most moves leave most colours where they were. */
  private readonly analysed = new Int32Array(1 << CACHE_BITS);
  private readonly islands = new Uint8Array(1 << CACHE_BITS);
  private readonly stacksNeeded = new Float32Array(1 << CACHE_BITS);
  private readonly scatter = new Float32Array(1 << CACHE_BITS);

  constructor(private readonly state: LayeredState) {
    const { puzzle, kinds, cells, handSize } = state;
    const { neighbours } = puzzle.board;
    this.parts = new ConnectedParts(puzzle.board);
    const steps = neighbours.map((_, cell) =>
      stepsFrom(puzzle.board, cell).reduce((sum: number, to) => sum + (to ?? 0), 0),
    );
    this.remoteness = Float64Array.from(steps, (sum) => (sum - Math.min(...steps)) / cells);
    this.layerCost = this.remoteness.map(
      (remote, cell) => LAYER.remote * remote + LAYER.narrow / Math.max(1, neighbours[cell]!.length),
    );
    this.lastTiles = Float64Array.from(puzzle.colours, (_, colour) => {
      const tiles = kinds.dealt.map((kind, index) => kinds.tiles(kind, kinds.dealtHeight[index]!, colour));
      const last = tiles.findLastIndex((count) => count > 0);
      return last < 0 ? 0 : Math.max(...tiles.slice(last - (last % handSize), last + 1));
    });
  }

  measure(): number {
    const { state } = this;
    let cost = state.layersLeft;
    let taken = 0;
    for (let colour = 0; colour < state.colours; colour++) {
      taken |= state.holders(colour);
      cost += this.colourCost(colour, state.holders(colour), state.stacksToCome(colour));
    }
    for (; taken !== 0; taken &= taken - 1)
      cost += this.stackCost(state.kind(firstOf(taken)), firstOf(taken));
    return cost;
  }

  /** What a quiet move would add to the measure. */
  changeBy(move: SlotMove): number {
    const { state } = this;
    const kind = state.kinds.dealt[state.firstInHand + slotIn(move)]!;
    const colours = state.kinds.colours[kind]!;
    let change = this.stackCost(kind, cellIn(move));
    for (let at = 0; at < colours.length; at++) {
      const colour = colours[at]!;
      const holders = state.holders(colour);
      const toCome = state.stacksToCome(colour);
      change += this.colourCost(colour, holders | (1 << cellIn(move)), toCome - 1);
      change -= this.colourCost(colour, holders, toCome);
    }
    return change;
  }

  private stackCost(top: number, cell: Cell): number {
    let layers = 0;
    for (let kind = top; kind !== NOTHING; kind = this.state.kinds.under[kind]!) layers++;
    return layers * this.layerCost[cell]!;
  }

  private colourCost(colour: Colour, holders: CellSet, toCome: number): number {
    const { threshold } = this.state;
    const tiles = this.state.tiles(colour);
    if (tiles === 0) return 0;
    const at = Math.imul(holders, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (this.analysed[at] !== holders) this.analyse(holders, at);
    const hasOneClear = tiles < 2 * threshold;
    // In one pile these tiles would clear too early, and leave too few.
    const needsTwoPiles = hasOneClear && tiles - this.lastTiles[colour]! >= threshold;
    const spareIslands = Math.max(0, this.islands[at]! - (needsTwoPiles ? 2 : 1));
    let urgent = this.scatter[at]! + URGENT.island * spareIslands;
    if (hasOneClear) urgent += URGENT.oneClear;
    else if (tiles < (2 + TIGHT) * threshold) urgent += URGENT.tightClears;
    const cost =
      COLOUR.island * spareIslands +
      COLOUR.outOfReach * Math.max(0, this.stacksNeeded[at]! - toCome / 2) +
      (needsTwoPiles ? COLOUR.twoPiles : 0);
    return cost + urgent / (toCome + 1);
  }

  private analyse(holders: CellSet, at: number): void {
    const islands = this.parts.split(holders);
    const clusters = this.parts.clusters(islands);
    const gaps = this.gapsIn(holders);
    let scatter = URGENT.cluster * clusters + URGENT.gap * gaps;
    for (let cells = holders; cells !== 0; cells &= cells - 1) {
      scatter += URGENT.holder + URGENT.remote * this.remoteness[firstOf(cells)]!;
    }
    this.analysed[at] = holders;
    this.islands[at] = islands;
    this.stacksNeeded[at] = clusters + gaps / 2;
    this.scatter[at] = scatter;
  }

  /** Joins the cells, nearest first, and counts the steps beyond the two that one stack bridges. */
  private gapsIn(holders: CellSet): number {
    let gaps = 0;
    for (let joined = holders & -holders; joined !== holders; ) {
      let reached = joined;
      for (let steps = 1, edge = joined; (reached & holders) === joined; steps++) {
        // The rest lie on another part of the board.
        if (edge === 0) return gaps;
        const before = reached;
        for (; edge !== 0; edge &= edge - 1) reached |= this.parts.near[firstOf(edge)]!;
        edge = reached ^ before;
        if (steps > 2) gaps++;
      }
      joined = reached & holders;
    }
    return gaps;
  }
}
