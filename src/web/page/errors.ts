import type { Phrase } from "../../text/say.js";

/** An error that `messageOf` shows to the player. It may be thrown before the words have loaded. */
export class PageError extends Error {
  constructor(
    readonly reason: Phrase | string,
    options?: ErrorOptions,
  ) {
    super(typeof reason === "string" ? reason : reason.key, options);
  }
}

export class ApiError extends PageError {
  constructor(
    reason: Phrase | string,
    /** 0 if no answer came. */
    readonly status: number,
    readonly retryAfterMs = 0,
  ) {
    super(reason);
  }

  /** Whether the same request may do better later: the server is out of reach, busy, or asks for a pause. */
  get mayPass(): boolean {
    return this.status === 0 || this.status === 408 || this.status >= 429;
  }

  /** Whether the server has turned down what was asked, and not the session that asked it. */
  get isRefusal(): boolean {
    return this.status === 400 || this.status === 422;
  }
}
