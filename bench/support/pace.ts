import { setTimeout as sleep } from "node:timers/promises";

/** Starts `count` requests at a fixed rate, whatever becomes of them. Each is told when it was due. */
export async function atRate<T>(
  count: number,
  perSecond: number,
  request: (due: number, index: number) => Promise<T>,
): Promise<T[]> {
  const began = performance.now();
  const pending: Promise<T>[] = [];
  for (let index = 0; index < count; index++) {
    const due = began + (1000 * index) / perSecond;
    if (due > performance.now()) await sleep(due - performance.now());
    pending.push(request(due, index));
  }
  return Promise.all(pending);
}
