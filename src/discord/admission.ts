import { Busy, Refusal } from "../features/refusal.js";
import { type Limits, MOST_IN_HAND } from "../runtime/limits.js";
import { Tally } from "../runtime/tally.js";
import { phrase } from "../text/say.js";

/** Past `served`, a request is refused. A refusal has to be sent too, so past `answered` it is ignored. */
export const IN_HAND = {
  forAUser: { served: MOST_IN_HAND, answered: 24 },
  forAll: { served: 2000, answered: 5000 },
};

/** Bounds the interactions in hand, so that one user's flood cannot take the room of the others. */
export class Admission {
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
    if (this.limits.inHand.of(userId) >= IN_HAND.forAUser.served)
      throw new Refusal(phrase("refusal-one-at-a-time"));
    if (this.beingAnswered.total > IN_HAND.forAll.served) throw new Busy();
    return this.limits.inHand.during(userId, work);
  }
}
