/** Whoever waits for a request's answer. They may have stopped waiting, and then the request must change nothing. */
export interface Asker {
  /** Call it before a change that cannot be taken back. It rejects if no answer can reach them any more. */
  confirm(): Promise<void>;
  /** Call it after any other change. */
  ifUnanswered(takeBack: () => Promise<void>): void;
}

/** What a request may change, if that is so little that it need not be confirmed before it begins. */
export type SmallChange = "nothing" | "a move";
