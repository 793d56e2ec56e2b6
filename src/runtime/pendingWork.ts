import PQueue from "p-queue";

/** Unfinished work that a shutdown waits for. */
export class PendingWork {
  private readonly running = new PQueue();

  constructor(private readonly onError: (error: unknown) => void) {}

  get size(): number {
    return this.running.pending;
  }

  /** The result never rejects. */
  add(work: Promise<unknown>): Promise<void> {
    return this.running.add(() => work.then(() => {}, this.onError));
  }

  finished(): Promise<void> {
    return this.running.onIdle();
  }
}

/**
 * Whether the work ended, either way, within the time. The work goes on regardless.
 * Every move calls this, and a race with an abortable timer from `timers/promises` took ten times the CPU.
 */
export function endsWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const ended = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(ended, ended);
  });
}
