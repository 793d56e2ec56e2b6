import { requireNative } from "../../nativePackage.js";

interface Koffi {
  load(library: string): { func(declaration: string): (...args: number[]) => number };
}

// From glibc's malloc.h.
const M_TRIM_THRESHOLD = -1;
const M_MMAP_THRESHOLD = -3;
/** Left alone, both thresholds rise with the largest block ever freed, and each thread then keeps megabytes. */
const THRESHOLD_BYTES = 2 ** 20;

/**
 * glibc keeps what the process has freed, which comes to a third of the bot's memory, and Node has no call to release
 * it. Gives a function that does. There is none with other C libraries, or without the optional package koffi.
 */
export function openAllocator(): (() => void) | undefined {
  if (process.platform !== "linux") return undefined;
  try {
    const glibc = requireNative<Koffi>("koffi").load("libc.so.6");
    const trim = glibc.func("int malloc_trim(size_t pad)");
    const setOption = glibc.func("int mallopt(int option, int value)");
    for (const option of [M_TRIM_THRESHOLD, M_MMAP_THRESHOLD]) setOption(option, THRESHOLD_BYTES);
    return () => void trim(0);
  } catch {
    return undefined;
  }
}
