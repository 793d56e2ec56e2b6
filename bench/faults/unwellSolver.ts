// Given to a process with --import, this makes the solver in its worker threads fail on request: for a puzzle
// titled T, as the file T.ailment in the working directory says.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import type { Position } from "../../src/rules/position.js";
import type { Budget } from "../../src/solver/verdict.js";

/** `held` lasts until the file says something else, and `stubborn` uses up the budget without an answer. */
export type Ailment = "none" | "dies" | "dies once" | "leaks once" | "held" | "stubborn";

const NO_ANSWER = { solve: { kind: "unknown" }, decide: "unknown", hint: undefined };

function suffer(title: string | undefined, { ms = 0 }: Budget): "answers" | "gives up" {
  const file = `${title}.ailment`;
  const read = (): Ailment => (existsSync(file) ? (readFileSync(file, "utf8") as Ailment) : "none");
  if (read() === "held") writeFileSync(`${title}.held`, "");
  while (read() === "held") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);

  const ailment = read();
  if (ailment.endsWith("once")) rmSync(file);
  if (ailment.startsWith("dies")) process.exit(1);
  const hoard: number[][] = [];
  while (ailment === "leaks once") hoard.push(new Array(10_000).fill(hoard.length));
  if (ailment !== "stubborn") return "answers";
  for (const end = performance.now() + ms; performance.now() < end; );
  return "gives up";
}

if (!isMainThread) {
  const { Solver } = await import("../../src/solver/solver.js");
  for (const name of ["solve", "decide", "hint"] as const) {
    const real = Solver.prototype[name];
    Reflect.set(Solver.prototype, name, function (this: unknown, position: Position, budget: Budget) {
      const answers = suffer(position.puzzle.title, budget) === "answers";
      return answers ? Reflect.apply(real, this, [position, budget]) : NO_ANSWER[name];
    });
  }
}
