/** Work in hand that a shutdown waits for. */
export class PendingWork {
  private readonly running = new Set<Promise<void>>();

  constructor(private readonly onError: (error: unknown) => void) {}

  get size(): number {
    return this.running.size;
  }

  /** The result never rejects. */
  add(work: Promise<unknown>): Promise<void> {
    const tracked: Promise<void> = work
      .then(() => {}, this.onError)
      .finally(() => this.running.delete(tracked));
    this.running.add(tracked);
    return tracked;
  }

  async finished(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }
}

/** Whether the work ended, either way, within the time. The work goes on regardless. */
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
