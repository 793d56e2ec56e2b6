// Given to a process with --import, this multiplies by PATIENCE the deadlines of its bot and of its playground.
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  const patience = Number(process.env.PATIENCE);
  const { DEFAULT_LIMITS } = await import("../../src/playground/discord/limits.js");
  const { App } = await import("../../src/cli/app.js");
  const { open } = App;
  App.open = (options) => open({ ...options, patience });
  DEFAULT_LIMITS.acknowledgeMs *= patience;
}
