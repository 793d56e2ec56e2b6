// V8 sizes its heap for speed. `node bin/hexasort.js` passes it no flags, so only those that it reads as it runs will do.
import { setFlagsFromString } from "node:v8";

/** Call it before the bot's modules are loaded, since loading them is what first makes the heap grow. */
export function keepHeapSmall(): void {
  // Optimising the WebAssembly of Prisma and the HTTP parser takes 40 MB for a moment, and little time is spent there.
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  favour("memory");
}

export function favour(aim: "memory" | "speed"): void {
  // With memory to spare V8 collects rarely, and sent pictures pile up outside its heap meanwhile.
  setFlagsFromString(`--heap-growing-percent=${aim === "memory" ? 50 : 150}`);
  // Each full collection then also compacts the heap, and shrinks its young generation, which grows to 32 MB.
  setFlagsFromString(aim === "memory" ? "--optimize-for-size" : "--no-optimize-for-size");
  // A young generation that is collected when a tenth full leaves most of its pages untouched.
  setFlagsFromString(`--minor-gc-task-trigger=${aim === "memory" ? 10 : 80}`);
}
