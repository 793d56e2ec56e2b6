const PARENT_POLL_MS = 500;
/** npm's command line, where that is the bot's alone and runs it in the foreground. */
const RUN_BY_NPM = /hexasort(\.js)?["']?( start[\w -]*)?$/;

/** Calls `stop` when whatever launched the bot wants it to end. */
export function onAskedToStop(stop: () => void): void {
  for (const signal of ["SIGTERM", "SIGINT", "SIGBREAK"]) process.on(signal, stop);

  // npm hands a signal only to the shell in between, which dies of it and would leave the bot running.
  const parent = process.ppid;
  const watch = RUN_BY_NPM.test(process.env.npm_lifecycle_script ?? "")
    ? setInterval(() => process.ppid !== parent && stop(), PARENT_POLL_MS).unref()
    : undefined;

  // Node undoes what nohup arranges. A bot that writes to no terminal has no cause to end with one.
  const hasTerminal = process.stdout.isTTY || process.stderr.isTTY;
  process.on("SIGHUP", () => (hasTerminal ? stop() : clearInterval(watch)));

  // The game goes on though its log is on a full disk or a closed pipe.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
}
