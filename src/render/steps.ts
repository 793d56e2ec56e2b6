/** Long work that says with each `yield` where it may be interrupted. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Well under the time for which a picture may hold up other players' moves. */
const SLICE_MS = 8;

let lastPause: Promise<void> = Promise.resolve();

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets the event loop run whenever a slice of time is used up. Short work never waits. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let sliceStart = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    // Pauses end one at a time, or the slices of several callers would add up in one turn of the loop.
    lastPause = lastPause.then(() => new Promise((resume) => setTimeout(resume)));
    await lastPause;
    sliceStart = performance.now();
  }
}

interface Job<Result> {
  readonly steps: Steps<Result>;
  outcome?: () => Result;
}

/** Callers who want the same result at the same time take the steps of one job between them. */
export class SharedWork<Result> {
  private readonly jobs = new Map<string, Job<Result>>();

  *join(key: string, begin: () => Steps<Result>): Steps<Result> {
    const job = this.jobs.get(key) ?? { steps: begin() };
    this.jobs.set(key, job);
    while (!job.outcome) {
      try {
        const step = job.steps.next();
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
