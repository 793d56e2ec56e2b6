import { setTimeout as sleep } from "node:timers/promises";

/** Polls until the probe holds, and says whether it did in time. */
export async function until(probe: () => boolean, patienceMs: number, pollMs = 5): Promise<boolean> {
  const deadline = performance.now() + patienceMs;
  while (!probe()) {
    if (performance.now() > deadline) return false;
    await sleep(pollMs);
  }
  return true;
}
