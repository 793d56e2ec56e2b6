/** A request that changed nothing. The message is plain text that tells the player what to do. */
export class Refusal extends Error {}

export class Busy extends Refusal {
  constructor() {
    super("I am very busy just now. Nothing was changed: try again in a moment.");
  }
}
