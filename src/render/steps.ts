/** Long work that says with each `yield` where it may be interrupted. */
export type Steps<Result> = Generator<void, Result, void>;

/** Well under the time for which a picture may hold up other players' moves. */
const SLICE_MS = 8;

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
    await new Promise((resume) => setTimeout(resume));
    sliceStart = performance.now();
  }
}
