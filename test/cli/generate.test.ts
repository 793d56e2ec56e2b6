import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { fairDaily } from "../../src/generate/fair.js";
import { generateDaily } from "../../src/generate/quick/quickDealer.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";

const argv = (options) => ["bin/hexasort.js", "generate", ...options.split(" ")];
const generate = (options, env = {}) =>
  spawnSync(process.execPath, argv(options), { encoding: "utf8", env: { ...process.env, ...env } });

test("prints a line a day, whatever the zone and the locale", () => {
  const { status, stdout } = generate("--date 2027-01-04 --seed S --days 2", {
    TZ: "Pacific/Pago_Pago",
    LC_ALL: "ar_EG.UTF-8",
  });
  const lines = ["2027-01-04", "2027-01-05"].map((date) =>
    JSON.stringify(puzzleToFile(generateDaily("S", date).puzzle)),
  );
  expect([status, stdout]).toEqual([0, `${lines.join("\n")}\n`]);
});

test.each(["solid", "layered"])("daily prints the %s daily", (stacks) => {
  const args = ["bin/hexasort.js", "daily", "--date", "2027-01-04", "--seed", "S", "--stacks", stacks];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    puzzleToFile(fairDaily("S", "2027-01-04", { stacks }).puzzle),
  ]);
});

test.each([
  ["--seed S --date 2027-02-29", "--date must be"],
  ["--seed S --date 2027-01-04 --days 0", "from 1 to 3660"],
  ["--seed S --date 2027-01-04 --days 1.5", "from 1 to 3660"],
  ["--date 2027-01-04", "--seed"],
])("%s is refused in one line", (options, cause) => {
  const { status, stdout, stderr } = generate(options);
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringContaining(cause)]]);
});

test("stops quietly when its reader goes away", async () => {
  const child = spawn(process.execPath, argv("--date 2027-01-04 --seed S --days 3000"));
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, stderr]).toEqual([0, ""]);
});
