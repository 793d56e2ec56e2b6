import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collectGarbage: (() => void) | undefined;

/**
 * libSQL keeps a closed database's file open until each of its statements has been collected, and has no call to end
 * one. Windows lets nobody rename or delete a file that is open, so the collection is brought forward.
 */
export async function releaseClosedFiles(): Promise<void> {
  if (!collectGarbage) {
    setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc") as () => void;
  }
  await nextTurn();
  collectGarbage();
  // Native objects are finalised in a later turn.
  await nextTurn();
}
