import { pino } from "pino";
import { expect, test, vi } from "vitest";
import { SolverClient } from "../../src/features/play/solverClient.js";
import { playTasks } from "../../src/features/play/workerTasks.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { positionAfter } from "../../src/rules/position.js";
import { Busy } from "../../src/runtime/refusal.js";
import { Solver } from "../../src/solver/solver.js";

const [A, B, C, D] = [0, 1, 2, 3];
const BLOCKED = {
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o o o"] },
  stacks: [6, 7, 6, 3, 3].map((height, turn) => [turn % 3 === 1 ? "blue" : "red", height]),
};
let puzzles = 0;

/** The real tasks, in lanes that give them ample time, none, or only the time to decide; or that fail. */
function oracleOn(file) {
  const puzzle = puzzleFromFile(file);
  const stored = { id: `puzzle ${puzzles++}`, file: JSON.stringify(file), puzzle, line: [A, D, C, B, C] };
  const lanes = { quick: "ample", deep: "ample" };
  const asked = [];
  async function run(lane, task, question) {
    asked.push(lane);
    if (lanes[lane] instanceof Error) throw lanes[lane];
    if (lanes[lane] === "time to decide") {
      const { decide } = Solver.prototype;
      vi.spyOn(Solver.prototype, "decide").mockImplementationOnce(function (position) {
        vi.restoreAllMocks();
        return decide.call(this, position, {});
      });
    }
    return playTasks[task]({ ...question, ms: lanes[lane] === "ample" ? 600_000 : 0 });
  }
  const solverClient = new SolverClient({ run }, pino({ level: "silent" }), true);
  return { solverClient, stored, lanes, asked, after: (...moves) => positionAfter(puzzle, moves) };
}

test("a walk that ran out of time says so, and the next player gets the whole of it", async () => {
  const { solverClient, stored, lanes, asked, after } = oracleOn(BLOCKED);
  lanes.deep = "no time";
  expect(await solverClient.why(stored, after(A, B))).toMatchObject([{ fact: { kind: "out-of-time" } }]);
  lanes.deep = "ample";
  expect(await solverClient.why(stored, after(A, B))).toHaveLength(3);
  await solverClient.why(stored, after(A, B));
  expect(asked).toHaveLength(2);
});

test("a loss whose cause was not found in time is not kept for the next player", async () => {
  const { solverClient, stored, lanes, asked, after } = oracleOn(BLOCKED);
  lanes.quick = "time to decide";
  expect(await solverClient.outlook(stored, after(A, B))).toEqual({
    status: "lost",
    fact: { kind: "every-line-loses" },
  });
  lanes.quick = "ample";
  expect((await solverClient.outlook(stored, after(A, B))).fact.kind).toBe("needs-cells");
  await solverClient.outlook(stored, after(A, B));
  expect(asked).toHaveLength(2);
});

const waitedTooLong = Object.assign(new Error("The task has been aborted"), { name: "AbortError" });

test.each([
  ["is full", new Busy()],
  ["keeps it waiting until it is given up", waitedTooLong],
])("a move is refused, and not let through free, if the deep lane %s", async (_, error) => {
  const { solverClient, stored, lanes, after } = oracleOn({ ...BLOCKED, sight: 2 });
  Object.assign(lanes, { quick: "no time", deep: error });
  await expect(solverClient.outlook(stored, after(A, B))).rejects.toBeInstanceOf(Busy);

  // The same, where the loss is known and only whether it could be seen is in doubt.
  lanes.quick = "time to decide";
  await expect(solverClient.outlook(stored, after(A, B))).rejects.toBeInstanceOf(Busy);
});

test("on the stored line, a full deep lane holds up neither a move nor a hint", async () => {
  const { solverClient, stored, lanes, after } = oracleOn(BLOCKED);
  Object.assign(lanes, { quick: "no time", deep: new Busy() });
  expect(await solverClient.outlook(stored, after(A))).toEqual({ status: "winnable" });
  expect((await solverClient.advice(stored, after(A))).move).toBe(D);
});

test("a solver that dies in both lanes costs the player nothing", async () => {
  const { solverClient, stored, lanes, after } = oracleOn(BLOCKED);
  Object.assign(lanes, { quick: new Error("exit code 1"), deep: new Error("exit code 1") });
  expect(await solverClient.outlook(stored, after(A, B))).toEqual({ status: "unknown" });
});
