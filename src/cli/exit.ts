/** Wrong usage, input or settings. Trying again will not help, so a supervisor should not restart the bot. */
export const EXIT_WRONG_USAGE = 2;

/** A closed pipe, as after `| head`, ends the command quietly. Any other failure to print is an error. */
export function exitWhenOutputFails(): void {
  process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
    if (code === "EPIPE") process.exit(0);
    console.error(`error: the output cannot be written (${code})`);
    process.exit(EXIT_WRONG_USAGE);
  });
}
