/**
 * What to give Piscina as `niceIncrement`, to lower a thread's priority as `nice` does on Linux.
 * Windows takes the number for one of its thread priorities, where -1 is "below normal" and -2 "lowest". Elsewhere,
 * as on macOS, it would lower the whole process, and further with each thread that starts.
 */
export function threadPriority(nice: number, platform: NodeJS.Platform = process.platform): number {
  if (platform === "linux") return nice;
  if (platform !== "win32" || nice === 0) return 0;
  return nice > 10 ? -2 : -1;
}
