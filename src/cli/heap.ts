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
  // Inlining makes large compile jobs, and each of the compiler's threads keeps the memory of its largest.
  "--no-turbo-inlining",
];

/** Call it before the bot's modules are loaded, since loading them is what first makes the heap grow. */
export function keepHeapSmall(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
