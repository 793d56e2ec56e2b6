import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { without } from "../support/systems.js";

/** Names, and what is drawn of each where the host has a font for it. */
const NAMES = [
  ["山田ユーザー🔥", "山田ユーザー"],
  ["ﾕｰｻﾞｰ・Ｘ", "ユーザー X"],
  ["ーねーー", "ーねーー"],
  ["王小明 2", "王小明 2"],
  ["김민수 ㅋㅠ", "김민수 ㅋㅠ"],
  ["น้ำใจ", "น้ำใจ"],
  ["ำ", "ำ"],
  ["مُحَمَّد", "محمد"],
  ["Ελένη\u0e49", "Ελένη"],
  ["ខ្មែរ", "ខ្មែរ"],
  ["Ann 𗀀", "Ann 𗀀"],
];

const hasFontconfig = process.platform === "linux" && spawnSync("fc-list").status === 0;

function hostHas(text) {
  const codes = text.match(/[^ -~]/gu).map((sign) => sign.codePointAt(0).toString(16));
  return execFileSync("fc-list", [`:charset=${codes.join(" ")}`]).length > 0;
}

/** For each name: the text that is drawn, and whether the standings and a legend differ from those without a name. */
const SCRIPT = `
  const { printable } = await import("./dist/src/render/text.js");
  const { renderBoard } = await import("./dist/src/render/board.js");
  const { renderStandings } = await import("./dist/src/render/standings.js");
  const { positionFromFile } = await import("./dist/src/puzzle-file/puzzleFile.js");
  const say = (await import("./dist/src/text/english.js")).english();
  const puzzle = (name) => ({ goal: "empty", threshold: 9, board: { rows: ["o"] }, stacks: [[name, 9]] });
  const pictures = async (name) => [
    await renderStandings({ caption: "", leaders: [{ name, rank: 1, points: 9 }], players: [], playing: 0, byPoints: [1] }, say),
    await renderBoard({ position: positionFromFile(puzzle(name)) }, say),
  ];
  const unnamed = await pictures("🍎");
  const results = [];
  for (const name of JSON.parse(process.argv[1]))
    results.push([printable(name, ""), ...(await pictures(name)).map((png, index) => !png.equals(unnamed[index]))]);
  console.log(JSON.stringify(results));`;

describe.runIf(hasFontconfig).each([
  ["the usual canvas library", {}],
  ["its fallback", without(/^canvas-/)],
])("with %s", (_, env) => {
  test("a name is drawn if the host's fonts have its letters, and else gives way to a number", () => {
    const output = execFileSync(
      process.execPath,
      ["--input-type=module", "-e", SCRIPT, JSON.stringify(NAMES.map(([name]) => name))],
      { cwd: packagePath(), env: { ...process.env, ...env } },
    );
    expect(JSON.parse(output)).toEqual(
      NAMES.map(([, drawn]) => (hostHas(drawn) ? [drawn, true, true] : ["", false, false])),
    );
  });
});
