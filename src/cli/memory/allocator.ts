import { requireNative } from "../../nativePackage.js";

interface Koffi {
  load(library: string): { func(declaration: string): (...args: number[]) => number };
}

// From glibc's malloc.h.
const M_TRIM_THRESHOLD = -1;
const M_MMAP_THRESHOLD = -3;
/** Left alone, both thresholds rise with the largest block ever freed, and each thread then keeps megabytes. */
const THRESHOLD_BYTES = { memory: 2 ** 20, speed: 16 * 2 ** 20 };

export interface Allocator {
  /** Gives freed memory back to the system. */
  trim(): void;
  favour(aim: keyof typeof THRESHOLD_BYTES): void;
}

/**
 * glibc keeps what the process has freed, which comes to a third of the bot's memory, and Node has no call to release
 * it. Undefined with other C libraries, or without the optional package koffi.
 */
export function openAllocator(): Allocator | undefined {
  if (process.platform !== "linux") return undefined;
  try {
    const glibc = requireNative<Koffi>("koffi").load("libc.so.6");
    const trim = glibc.func("int malloc_trim(size_t pad)");
    const setOption = glibc.func("int mallopt(int option, int value)");
    const favour: Allocator["favour"] = (aim) => {
      for (const option of [M_TRIM_THRESHOLD, M_MMAP_THRESHOLD]) setOption(option, THRESHOLD_BYTES[aim]);
    };
    favour("memory");
    return { trim: () => void trim(0), favour };
  } catch {
    return undefined;
  }
}
