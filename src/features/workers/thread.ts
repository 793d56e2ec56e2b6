// Where each worker thread begins. One that only serves games never loads the generators or the readers of files.

import { withPauses } from "../../generate/localSearch.js";
import { restsFor } from "../../runtime/workers/rests.js";
import { playTasks } from "../play/workerTasks.js";
import type { Tasks } from "./tasks.js";

export interface TaskMessage {
  readonly task: keyof Tasks;
  readonly input: unknown;
  /** The share of a core that making a puzzle may take. */
  readonly coreShare?: number | undefined;
}

export default async function runTask({ task, input, coreShare }: TaskMessage): Promise<unknown> {
  const tasks = (task in playTasks ? playTasks : (await import("./tasks.js")).tasks) as Tasks;
  const run = (): unknown => tasks[task](input as never);
  return coreShare === undefined ? run() : withPauses(restsFor(coreShare), run);
}
