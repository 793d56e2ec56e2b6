import { challengeTasks } from "../challenge/workerTasks.js";
import { dailyTasks } from "../daily/workerTasks.js";
import { playTasks } from "../play/workerTasks.js";
import { uploadTasks } from "../uploads/workerTasks.js";

/** All that runs in a worker thread. Arguments and results are plain data. */
export const tasks = { ...playTasks, ...dailyTasks, ...challengeTasks, ...uploadTasks };

export type Tasks = typeof tasks;
