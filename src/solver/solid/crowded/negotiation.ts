import type { Cell } from "../../../rules/board.js";
import { filled } from "../../tables/arrays.js";
import { Xorshift } from "../xorshift.js";
import { IMPOSSIBLE, type PlanFinder } from "./planFinder.js";
import type { Resumable } from "./resumable.js";
import { SlotPrices } from "./slotPrices.js";

const CLASH_COST = 2048;
const NOISE = 80;
/** What a clash adds to the cost of the next one: on the same slot, and for each of the two piles on any slot. */
const SLOT_PENALTY = 704;
const NEWCOMER_PENALTY = 42;
const HOLDER_PENALTY = 68;
const ROUNDS_TO_FADE_PENALTIES = 100;
const PRICE_RISE = 44;
const PRICE_FALL = 36;
const ROUNDS_TO_MOVE_PRICES = 16;
const BYSTANDER_PERCENT = 3;
const ROUNDS_TO_START_AFRESH = 8000;

interface Pile {
  readonly colour: number;
  readonly turn: number;
  cell: Cell;
  /** The turn after the last one on which it holds its cell; 0 until it is planned. */
  end: number;
  penalty: number;
}

/**
 * Looks for a win by negotiated congestion, as routers of circuits do. Each colour takes its cheapest plan (see
 * `PlanFinder`), and plans again where two *clash* by wanting the same cell on the same turn. A clash adds a penalty to
 * the next one there. Each slot also has a price, which rises where two colours meet and falls where none stands, so
 * that the best cells go to the colours that need them most. It never proves a loss.
 */
export class Negotiation {
  /** In order of turn, and by colour. */
  private readonly piles: Pile[];
  private readonly pilesOf: Pile[][];
  private readonly prices: SlotPrices;
  /** By slot (see `SlotPrices`). */
  private readonly penalties: Int32Array;
  private readonly users: Int32Array;
  /** Pairs of piles: one that holds a cell, and one that is put on it. */
  private readonly clashes: Pile[] = [];
  /** By cell, while clashes are listed. */
  private readonly holders: (Pile | undefined)[];
  private readonly random = new Xorshift();

  constructor(
    private readonly finders: readonly PlanFinder[],
    private readonly cells: number,
    turns: number,
  ) {
    this.pilesOf = finders.map((finder, colour) =>
      finder.colour.turns.map((turn) => ({ colour, turn, cell: 0, end: 0, penalty: 0 })),
    );
    this.piles = this.pilesOf.flat().sort((a, b) => a.turn - b.turn);
    this.prices = new SlotPrices(cells, turns);
    this.penalties = new Int32Array(turns * cells);
    this.users = new Int32Array(turns * cells);
    this.holders = filled(cells, undefined);
  }

  /** Returns the moves of a win. It gives up only if some colour has no plan at all. */
  *run(): Resumable<Cell[] | undefined> {
    const { finders, random } = this;
    const overhead = 3 + (this.piles.length >> 3);
    for (;;) {
      this.reset();
      for (const [colour, finder] of finders.entries()) {
        if (!this.plan(colour)) return undefined;
        yield finder.nodes + overhead;
      }
      for (let round = 1, colour = -1; round < ROUNDS_TO_START_AFRESH; round++) {
        const clashes = this.listClashes();
        if (clashes === 0) return this.piles.filter(({ turn }) => turn > 0).map(({ cell }) => cell);
        if (round % ROUNDS_TO_FADE_PENALTIES === 0) this.fadePenalties();
        if (round % ROUNDS_TO_MOVE_PRICES === 0) this.movePrices();
        const chosen = 2 * random.below(clashes);
        colour = this.penalise(this.clashes[chosen]!, this.clashes[chosen + 1]!, colour);
        this.plan(colour);
        yield finders[colour]!.nodes + overhead;
      }
    }
  }

  /** Raises the clash's penalties, and returns the colour to plan again. It avoids the one that has just planned. */
  private penalise(holder: Pile, newcomer: Pile, justPlanned: number): number {
    this.penalties[newcomer.turn * this.cells + newcomer.cell]! += SLOT_PENALTY;
    newcomer.penalty += NEWCOMER_PENALTY;
    holder.penalty += HOLDER_PENALTY;
    if (this.random.below(100) < BYSTANDER_PERCENT) return this.random.below(this.finders.length);
    if (holder.colour === justPlanned) return newcomer.colour;
    return newcomer.colour === justPlanned || this.random.below(2) === 0 ? holder.colour : newcomer.colour;
  }

  private plan(colour: number): boolean {
    const { cells, piles, penalties } = this;
    const finder = this.finders[colour]!;
    const { placing, holding } = finder;
    const own = this.pilesOf[colour]!;
    this.prices.charge(finder);
    for (let at = 0; at < placing.length; at++) placing[at]! += this.random.below(NOISE);
    // `next` is the first own pile after `other`.
    for (let at = 0, next = 0; at < piles.length; at++) {
      const other = piles[at]!;
      if (other.colour === colour) next++;
      if (other.colour === colour || other.end === 0) continue;
      const { cell, turn } = other;
      const cost = CLASH_COST + other.penalty;
      for (let pile = next; pile < own.length && own[pile]!.turn < other.end; pile++) {
        placing[pile * cells + cell]! +=
          cost + own[pile]!.penalty + penalties[own[pile]!.turn * cells + cell]!;
      }
      if (next === 0) continue;
      const forStaying = cost + own[next - 1]!.penalty + penalties[turn * cells + cell]!;
      for (let fate = next; fate <= own.length; fate++) holding[fate * cells + cell]! += forStaying;
    }
    if (finder.cheapest() === IMPOSSIBLE) return false;
    const fates = finder.colour.patterns[finder.pattern]!;
    for (let pile = 0; pile < own.length; pile++) {
      own[pile]!.cell = finder.cellOfPile[pile]!;
      own[pile]!.end = finder.colour.ends[fates[pile]!]!;
    }
    return true;
  }

  private listClashes(): number {
    const { clashes, piles, holders } = this;
    for (let cell = 0; cell < holders.length; cell++) holders[cell] = undefined;
    let length = 0;
    for (const pile of piles) {
      const holder = holders[pile.cell];
      if (holder && holder.end > pile.turn) {
        clashes[length++] = holder;
        clashes[length++] = pile;
      }
      if (!holder || pile.end > holder.end) holders[pile.cell] = pile;
    }
    return length / 2;
  }

  private movePrices(): void {
    const { users, cells } = this;
    const { bySlot } = this.prices;
    users.fill(0);
    for (const { turn, end, cell } of this.piles) {
      for (let held = turn; held < end; held++) users[held * cells + cell]!++;
    }
    for (let slot = 0; slot < users.length; slot++) {
      if (users[slot]! > 1) bySlot[slot]! += PRICE_RISE;
      else if (users[slot] === 0) bySlot[slot] = Math.max(0, bySlot[slot]! - PRICE_FALL);
    }
    this.prices.addUp();
  }

  private fadePenalties(): void {
    const { penalties } = this;
    for (let slot = 0; slot < penalties.length; slot++) penalties[slot]! -= (penalties[slot]! + 7) >> 3;
    for (const pile of this.piles) pile.penalty -= (pile.penalty + 7) >> 3;
  }

  private reset(): void {
    this.penalties.fill(0);
    this.prices.bySlot.fill(0);
    this.prices.addUp();
    for (const pile of this.piles) pile.penalty = pile.end = 0;
  }
}
