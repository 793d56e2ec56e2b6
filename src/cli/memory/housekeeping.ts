import { getHeapStatistics } from "node:v8";
import { collectGarbage } from "../../garbage.js";
import { forgetSpareRasters } from "../../render/raster.js";
import { forgetSprites } from "../../render/sprite.js";
import type { Services } from "../../services/services.js";
import { openAllocator } from "./allocator.js";
import { favour } from "./heap.js";
import { Housekeeper, LOOK_MS } from "./housekeeper.js";

const BEHIND_MS = 300;

/** It changes the whole process, so only `hexasort start` calls it. */
export function startHousekeeping({ context, limits, pictures, workers }: Services): void {
  const allocator = openAllocator();
  if (!allocator) context.log.debug("freed memory is left to the system's allocator");
  const housekeeper = new Housekeeper({
    requests: () => limits.backlog.begun,
    isBehind: () => limits.backlog.waitMs("moves") + limits.backlog.waitMs("others") > BEHIND_MS,
    heldBytes() {
      const { used_heap_size, external_memory } = getHeapStatistics();
      return used_heap_size + external_memory;
    },
    setBusy(isBusy) {
      const aim = isBusy ? "speed" : "memory";
      favour(aim);
      allocator?.favour(aim);
    },
    wake: () => workers.warmUp(),
    forgetPictures: () => pictures.forget(),
    forgetDrawings() {
      forgetSprites();
      forgetSpareRasters();
    },
    collectGarbage,
    trim: () => allocator?.trim(),
  });
  setInterval(() => void housekeeper.look(), LOOK_MS).unref();
}
