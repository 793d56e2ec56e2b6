import type { Limits } from "../services/limits.js";
import { Busy, Refusal } from "../services/refusal.js";

/** Past `served`, a request is refused. A refusal has to be sent too, so past `answered` it is ignored. */
export const IN_HAND = {
  forAUser: { served: 4, answered: 24 },
  forAll: { served: 2000, answered: 5000 },
};

class Tally {
  total = 0;
  private readonly byUser = new Map<string, number>();

  of(userId: string): number {
    return this.byUser.get(userId) ?? 0;
  }

  async during<T>(userId: string, work: () => Promise<T>): Promise<T> {
    this.add(userId, 1);
    try {
      return await work();
    } finally {
      this.add(userId, -1);
    }
  }

  private add(userId: string, step: number): void {
    const count = this.of(userId) + step;
    this.total += step;
    if (count > 0) this.byUser.set(userId, count);
    else this.byUser.delete(userId);
  }
}

/** Bounds the interactions in hand, so that one user's flood cannot take the room of the others. */
export class Admission {
  private readonly beingServed = new Tally();
  private readonly beingAnswered = new Tally();

  constructor(private readonly limits: Limits) {}

  /** Runs the whole answer, sending included, or returns undefined if there is no room for it. */
  answer(userId: string, work: () => Promise<void>): Promise<void> | undefined {
    const tally = this.beingAnswered;
    const hasRoom = tally.of(userId) < IN_HAND.forAUser.answered && tally.total < IN_HAND.forAll.answered;
    return hasRoom && this.limits.take("answers", userId) === 0 ? tally.during(userId, work) : undefined;
  }

  /** Runs what the user asked for, or rejects with a `Refusal`. */
  async serve<T>(userId: string, work: () => Promise<T>): Promise<T> {
    if (this.beingServed.of(userId) >= IN_HAND.forAUser.served)
      throw new Refusal("One at a time, please: I am still on your last requests.");
    if (this.beingAnswered.total > IN_HAND.forAll.served) throw new Busy();
    return this.beingServed.during(userId, work);
  }
}
