import { CAPACITY, FractionalPlans, positive } from "./fractionalPlans.js";
import { IMPOSSIBLE, type PlanFinder } from "./planFinder.js";
import type { Resumable } from "./resumable.js";
import { SlotPrices } from "./slotPrices.js";

const TOTAL_PRICE = 1_000_000;
/** So that a split is still found where no slot has a price. */
const LEAST_PILE_PRICE = 1000;
const FIRST_ROUNDS = 40;
const ROUNDS_AFTER_A_SPLIT = 25;
const IMPROVEMENTS_A_ROUND = 8;
/** Fractional plans whose squared excess adds up to less than this are unlikely to lead to a proof. */
const NEARLY_FITS = 0.01;

/** A case distinction: either the pile has this fate, or it has another. */
interface Split {
  readonly colour: number;
  readonly pile: number;
  readonly fate: number;
}

/**
 * Proves a loss by putting a price on every slot (a cell on a turn), as in Lagrangian relaxation. In a win each slot is
 * held at most once, so the colours' plans together cost no more than all slots do. If even their cheapest plans cost
 * more, there is no win. This shows that too many colours need the few good cells at the same time, which a search
 * would only find by trying every order.
 *
 * The argument holds for any prices, and uses only integers. `FractionalPlans` finds good prices. If it finds none, the
 * patterns of one colour are split in two, and each half gets a proof of its own.
 */
export class PriceProof {
  private readonly fractionalPlans: FractionalPlans;
  private readonly prices: SlotPrices;

  constructor(
    /** No other strategy may use these finders, because the proof forbids some of their patterns. */
    private readonly finders: readonly PlanFinder[],
    cells: number,
    turns: number,
  ) {
    this.fractionalPlans = new FractionalPlans(finders.length, cells, turns);
    this.prices = new SlotPrices(cells, turns);
  }

  /** Returns true if no win uses only the patterns that are now allowed, and false if it cannot tell. */
  *run(rounds = FIRST_ROUNDS): Resumable<boolean> {
    const { fractionalPlans } = this;
    for (let round = 0; round < rounds && (round < 3 || !this.nearlyFits()); round++) {
      if (yield* this.costsTooMuch()) return true;
      for (let step = 0; step < IMPROVEMENTS_A_ROUND; step++) yield 1 + (fractionalPlans.improve() >> 7);
    }
    const split = this.chooseSplit();
    if (!split) return false;

    const { allowed, colour } = this.finders[split.colour]!;
    const before = allowed.slice();
    const restorePlans = fractionalPlans.checkpoint();
    for (const hasFate of [true, false]) {
      if (!hasFate) restorePlans();
      for (const [pattern, fates] of colour.patterns.entries()) {
        allowed[pattern] = (fates[split.pile] === split.fate) === hasFate ? before[pattern]! : 0;
      }
      fractionalPlans.restrict(split.colour, allowed);
      for (let step = 0; step < IMPROVEMENTS_A_ROUND; step++) yield 1 + (fractionalPlans.improve() >> 7);
      if (!(yield* this.run(ROUNDS_AFTER_A_SPLIT))) return false;
    }
    allowed.set(before);
    return true;
  }

  /**
   * Prices the slots by how overfull they are, and tells whether those prices prove the loss. On the way it adds each
   * colour's cheapest plan to the fractional plans.
   */
  private *costsTooMuch(): Resumable<boolean> {
    const { fractionalPlans, prices, finders } = this;
    let spare = this.setPrices();
    for (let colour = 0; colour < finders.length; colour++) {
      const finder = finders[colour]!;
      prices.charge(finder);
      const cost = finder.cheapest();
      if (cost === IMPOSSIBLE) return true;
      spare -= cost;
      fractionalPlans.offer(colour, finder);
      yield finder.nodes + 8;
    }
    return spare < 0;
  }

  private setPrices(): number {
    const { excess } = this.fractionalPlans;
    let total = 0;
    for (let slot = 0; slot < excess.length; slot++) total += positive(excess[slot]!);
    const scale = total > 0 ? TOTAL_PRICE / total : 0;
    for (let slot = 0; slot < excess.length; slot++)
      this.prices.bySlot[slot] = positive(excess[slot]!) * scale;
    return this.prices.addUp();
  }

  private nearlyFits(): boolean {
    const { excess } = this.fractionalPlans;
    let squares = 0;
    for (let slot = 0; slot < excess.length; slot++) {
      const over = positive(excess[slot]! + CAPACITY - 1);
      squares += over * over;
    }
    return squares < NEARLY_FITS;
  }

  /** Chooses a pile that holds expensive slots, and on whose fate the fractional plans disagree the most. */
  private chooseSplit(): Split | undefined {
    let chosen: Split | undefined;
    let highest = 0;
    for (const [colour, plans] of this.fractionalPlans.plans.entries()) {
      const { turns, ends, patterns } = this.finders[colour]!.colour;
      const weights = new Float64Array(turns.length * ends.length);
      const paid = new Float64Array(weights.length);
      for (const { pattern, slots, weight } of plans) {
        let at = 0;
        for (const [pile, fate] of patterns[pattern]!.entries()) {
          let price = LEAST_PILE_PRICE;
          for (let turn = turns[pile]!; turn < ends[fate]!; turn++)
            price += this.prices.bySlot[slots[at++]!]!;
          weights[pile * ends.length + fate]! += weight;
          paid[pile * ends.length + fate]! += weight * price;
        }
      }
      for (const [at, weight] of weights.entries()) {
        const doubt = Math.min(weight, 1 - weight);
        if (doubt < 1e-6 || (doubt * paid[at]!) / weight <= highest) continue;
        highest = (doubt * paid[at]!) / weight;
        chosen = { colour, pile: Math.floor(at / ends.length), fate: at % ends.length };
      }
    }
    return chosen;
  }
}
