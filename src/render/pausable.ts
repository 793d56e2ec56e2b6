/** Long work that may be paused at each `yield`. Nothing happens until it is run, or delegated to with `yield*`. */
export type Pausable<Result = void> = Generator<void, Result, void>;

/** The longest that drawing runs before other players' moves get a turn. */
const SLICE_MS = 8;

let lastPause: Promise<void> = Promise.resolve();

export function runAtOnce<Result>(work: Pausable<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets the event loop run whenever a slice of time is used up. Short work never waits. */
export async function runInSlices<Result>(work: Pausable<Result>): Promise<Result> {
  for (let sliceStart = performance.now(); ; ) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    // Pauses end one at a time, or the slices of several callers would add up in one turn of the loop.
    lastPause = lastPause.then(() => new Promise((resume) => setTimeout(resume)));
    await lastPause;
    sliceStart = performance.now();
  }
}

interface Job<Result> {
  readonly work: Pausable<Result>;
  outcome?: () => Result;
}

/** Lets callers who want the same result at the same time share one job. Each of them advances it. */
export class SharedWork<Result> {
  private readonly jobs = new Map<string, Job<Result>>();

  *join(key: string, begin: () => Pausable<Result>): Pausable<Result> {
    const job = this.jobs.get(key) ?? { work: begin() };
    this.jobs.set(key, job);
    while (!job.outcome) {
      try {
        const step = job.work.next();
        if (step.done) job.outcome = () => step.value;
      } catch (error) {
        job.outcome = () => {
          throw error;
        };
      }
      if (job.outcome) this.jobs.delete(key);
      else yield;
    }
    return job.outcome();
  }
}
