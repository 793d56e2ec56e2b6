const PARENT_POLL_MS = 500;
/** Matches an npm script that ends by running the bot in the foreground. */
const RUN_BY_NPM = /hexasort(\.js)?["']?( start[\w -]*)?$/;

/** Calls `stop` when whatever launched the bot wants it to end. */
export function onAskedToStop(stop: () => void): void {
  for (const signal of ["SIGTERM", "SIGINT", "SIGBREAK"]) process.on(signal, stop);

  // npm passes a signal only to the shell that it runs the bot in. That shell dies, so stop when the parent changes.
  const parent = process.ppid;
  const watch = RUN_BY_NPM.test(process.env.npm_lifecycle_script ?? "")
    ? setInterval(() => process.ppid !== parent && stop(), PARENT_POLL_MS).unref()
    : undefined;

  // Node resets SIGHUP, which nohup had set to be ignored. So ignore it here, unless the bot writes to a terminal.
  const hasTerminal = process.stdout.isTTY || process.stderr.isTTY;
  process.on("SIGHUP", () => (hasTerminal ? stop() : clearInterval(watch)));

  // Keep running if the log cannot be written, as on a full disk or a closed pipe.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
}
