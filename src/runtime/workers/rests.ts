/** A shared host counts CPU time in periods of 100 ms, so a stretch of work should be a small part of one. */
const WORK_STRETCH_MS = 10;
/** A stretch can also be long because other threads had the core, and that calls for no more rest. */
const LONGEST_REST_MS = 1000;

function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/**
 * Gives a function to call between steps of work. It stops the thread for long enough to keep it to this share of a
 * core. Node and Piscina can only lower a thread's priority, and such a thread still takes all of an idle core.
 */
export function restsFor(share: number, now = () => performance.now(), rest = sleep): () => void {
  let began = now();
  return () => {
    const workedMs = now() - began;
    if (workedMs < WORK_STRETCH_MS) return;
    rest(Math.min(LONGEST_REST_MS, workedMs / share - workedMs));
    began = now();
  };
}
