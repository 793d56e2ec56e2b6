import type { Context } from "../context.js";

// TODO: Delete this file with its one call in practiceStock.ts. That code now runs under the lock of the job `pregenerate`.
export async function whileClaimed(_: Context, _key: string, work: () => Promise<void>): Promise<boolean> {
  await work();
  return true;
}
