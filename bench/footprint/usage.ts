import { readFileSync } from "node:fs";

export interface Usage {
  readonly residentMb: number;
  /** The kernel's own high-water mark, which misses nothing between two readings. */
  readonly peakMb: number;
  /** Of all threads, also those that have ended. */
  readonly cpuSeconds: number;
}

const TICKS_A_SECOND = 100;

/** Read from Linux's /proc, so that measuring costs the process nothing. */
export function usageOf(pid: number): Usage {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const megabytes = (name: string): number =>
    Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)?.[1]) / 1024;
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const [user, system] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12, 14).map(Number) as [
    number,
    number,
  ];
  return {
    residentMb: megabytes("VmRSS"),
    peakMb: megabytes("VmHWM"),
    cpuSeconds: (user + system) / TICKS_A_SECOND,
  };
}
