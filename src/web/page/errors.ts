import type { Phrase } from "../../text/say.js";

/** An error that `errorText` shows to the player. It holds a `Phrase`, as the messages may not have loaded yet. */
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

  /** Whether a retry may succeed: the server is unreachable, busy or rate limiting. */
  get isTemporary(): boolean {
    return this.status === 0 || this.status === 408 || this.status >= 429;
  }

  /** Whether the server refused this particular request. The session is still valid. */
  get isRefusal(): boolean {
    return this.status === 400 || this.status === 422;
  }
}
