// Where each worker thread begins. One that only serves games never loads the generators or the readers of files.

import { playTasks } from "../../features/play/workerTasks.js";
import { withBreaks } from "../../generate/climb.js";
import { restsFor } from "./rests.js";
import type { Tasks } from "./tasks.js";

export interface Job {
  readonly task: keyof Tasks;
  readonly input: unknown;
  /** The share of a core that making a puzzle may take. */
  readonly share?: number | undefined;
}

export default async function runJob({ task, input, share }: Job): Promise<unknown> {
  const tasks = (task in playTasks ? playTasks : (await import("./tasks.js")).tasks) as Tasks;
  const run = (): unknown => tasks[task](input as never);
  return share === undefined ? run() : withBreaks(restsFor(share), run);
}
