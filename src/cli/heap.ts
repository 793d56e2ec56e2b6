import { setFlagsFromString } from "node:v8";

/**
 * V8 spends memory on speed, and the bot is meant for a small host. Only flags that V8 still reads after its start
 * work here, which `--max-semi-space-size` is not.
 */
const FLAGS = [
  // Each full collection also compacts the heap, and shrinks its young generation.
  "--optimize-for-size",
  // Optimising the WebAssembly of Prisma and the HTTP parser takes 40 MB for a moment, and little time is spent there.
  "--no-wasm-tier-up",
  "--no-wasm-dynamic-tiering",
  // Each of the compiler's threads keeps the memory of its largest job. With no inlining the solver is a quarter slower.
  "--max-inlined-bytecode-size-cumulative=250",
  // Machine code for functions that seldom run takes 5 MB.
  "--no-sparkplug",
];

/** Call it before the bot's modules are loaded, since loading them is what first makes the heap grow. */
export function keepHeapSmall(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
