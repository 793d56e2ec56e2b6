import type { PlanFinder } from "./planFinder.js";

/**
 * The weight that a slot can take. It is a little below 1, so that a board that is barely overfull still shows where.
 */
export const CAPACITY = 0.97;
const NEGLIGIBLE = 1e-9;

interface WeightedPlan {
  readonly pattern: number;
  readonly slots: readonly number[];
  weight: number;
}

/**
 * Spreads each colour over several plans, with weights that add up to 1. Weight is moved between plans to minimise the
 * sum of the squared excess on all slots (see `SlotPrices`). The slots that stay overfull show where room is scarce.
 * This only suggests prices, so its rounding errors cannot make a proof wrong.
 */
export class FractionalPlans {
  /** By colour. */
  readonly plans: WeightedPlan[][];
  /** By slot: the weight on it, less the capacity. */
  readonly excess: Float64Array;
  private readonly marks: Int8Array;
  private readonly changed: Int32Array;

  constructor(
    colours: number,
    private readonly cells: number,
    turns: number,
  ) {
    this.plans = Array.from({ length: colours }, () => []);
    this.excess = new Float64Array(turns * cells).fill(-CAPACITY);
    this.marks = new Int8Array(turns * cells);
    this.changed = new Int32Array(turns * cells);
  }

  /** Takes in the plan that the finder has just found, and drops the colour's plans that have no weight. */
  offer(colour: number, { colour: { turns, ends, patterns }, pattern, cellOfPile }: PlanFinder): void {
    const slots: number[] = [];
    for (let pile = 0; pile < turns.length; pile++) {
      const end = ends[patterns[pattern]![pile]!]!;
      for (let turn = turns[pile]!; turn < end; turn++) slots.push(turn * this.cells + cellOfPile[pile]!);
    }
    const plans = this.plans[colour]!.filter(({ weight }) => weight > 0);
    this.plans[colour] = plans;
    if (
      plans.some((known) => known.pattern === pattern && slots.every((slot, at) => slot === known.slots[at]))
    )
      return;
    if (plans.push({ pattern, slots, weight: 0 }) === 1) this.addWeight(plans[0]!, 1);
  }

  /** Gives the weight of the colour's plans whose patterns are not allowed to its other plans. */
  restrict(colour: number, allowed: Uint8Array): void {
    const plans = this.plans[colour]!;
    for (const plan of plans) if (!allowed[plan.pattern]) this.addWeight(plan, -plan.weight);
    const kept = plans.filter(({ weight }) => weight > 0);
    const total = kept.reduce((sum, { weight }) => sum + weight, 0);
    for (const plan of kept) this.addWeight(plan, plan.weight / total - plan.weight);
    this.plans[colour] = kept;
  }

  /** Returns a function that restores the current plans and weights. */
  checkpoint(): () => void {
    const excess = this.excess.slice();
    const plans = this.plans.map((own) => own.map((plan) => ({ ...plan })));
    return () => {
      this.excess.set(excess);
      for (const [colour, own] of plans.entries()) this.plans[colour] = own;
    };
  }

  /**
   * Moves weight from each colour's most overfull plan to its least overfull one. Returns how many slots it visited.
   */
  improve(): number {
    const { excess } = this;
    let visits = 0;
    for (const plans of this.plans) {
      if (plans.length < 2) continue;
      let best = plans[0]!;
      let worst = best;
      let least = Infinity;
      let most = 0;
      for (const plan of plans) {
        const { slots } = plan;
        let sum = 0;
        for (let at = 0; at < slots.length; at++) sum += positive(excess[slots[at]!]!);
        visits += slots.length;
        if (sum < least) {
          least = sum;
          best = plan;
        }
        if (sum > most && plan.weight > 0) {
          most = sum;
          worst = plan;
        }
      }
      if (most - least > NEGLIGIBLE) this.shift(worst, best, most - least);
    }
    return visits;
  }

  /** Newton's method finds the weight at which the two plans are equally overfull. */
  private shift(from: WeightedPlan, to: WeightedPlan, gap: number): void {
    const { excess, marks, changed } = this;
    for (const slot of to.slots) marks[slot]!++;
    for (const slot of from.slots) marks[slot]!--;
    let count = 0;
    for (const slot of to.slots) if (marks[slot] !== 0) changed[count++] = slot;
    for (const slot of from.slots) if (marks[slot] !== 0) changed[count++] = slot;
    let overfull = 0;
    for (let at = 0; at < count; at++) overfull += Number(excess[changed[at]!]! > 0);
    let weight = Math.min(from.weight, gap / overfull);
    for (let step = 0; step < 3; step++) {
      let overshoot = 0;
      overfull = 0;
      for (let at = 0; at < count; at++) {
        const sign = marks[changed[at]!]!;
        const after = excess[changed[at]!]! + sign * weight;
        overshoot += sign * positive(after);
        overfull += Number(after > 0);
      }
      if (overshoot < NEGLIGIBLE) break;
      weight = Math.max(weight / 4, weight - overshoot / overfull);
    }
    for (let at = 0; at < count; at++) {
      excess[changed[at]!]! += marks[changed[at]!]! * weight;
      marks[changed[at]!] = 0;
    }
    from.weight -= weight;
    to.weight += weight;
  }

  private addWeight(plan: WeightedPlan, weight: number): void {
    for (const slot of plan.slots) this.excess[slot]! += weight;
    plan.weight += weight;
  }
}

export function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}
