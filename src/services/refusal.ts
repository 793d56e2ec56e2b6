import { english } from "../text/english.js";
import { type Phrase, phrase, type Say } from "../text/say.js";

/** A request that changed nothing. Its phrase tells the player what to do, and `message` has that in English. */
export class Refusal extends Error {
  readonly phrase: Phrase | undefined;

  /** Text that is given in place of a phrase is shown as it is, in every language. */
  constructor(reason: Phrase | string = "", options?: ErrorOptions) {
    super(english().value(reason), options);
    this.phrase = typeof reason === "string" ? undefined : reason;
  }

  in(say: Say): string {
    return say.value(this.phrase ?? this.message);
  }
}

export class Busy extends Refusal {
  constructor() {
    super(phrase("refusal-busy"));
  }
}
