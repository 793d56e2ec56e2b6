import PQueue from "p-queue";

/** Runs one task at a time. Once `crowd` tasks are waiting, up to `most` run at once, until none waits. */
export function growingQueue(most: number, crowd: number): PQueue {
  const queue = new PQueue({ concurrency: 1 });
  queue.on("add", () => {
    if (queue.size >= crowd && queue.concurrency < most) queue.concurrency++;
  });
  queue.on("empty", () => {
    // Setting it emits this event again.
    if (queue.concurrency > 1) queue.concurrency = 1;
  });
  return queue;
}
