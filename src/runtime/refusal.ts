import { english } from "../text/english.js";
import { type Phrase, phrase, type Say } from "../text/say.js";

/** A request that changed nothing. Its phrase tells the player what to do, and `message` has that in English. */
export class Refusal extends Error {
  constructor(readonly phrase: Phrase) {
    super(english().value(phrase));
  }

  in(say: Say): string {
    return say.value(this.phrase);
  }
}

export class Busy extends Refusal {
  constructor() {
    super(phrase("refusal-busy"));
  }
}
