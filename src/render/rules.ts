import { type PuzzleFile, positionFromFile } from "../puzzle-file/puzzleFile.js";
import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { lastEffect, nextStack, type Position, place } from "../rules/position.js";
import type { Say } from "../text/say.js";
import { drawField } from "./field.js";
import { fitFloor } from "./floor.js";
import { drawLayeredRules } from "./layeredRules.js";
import { layoutOf } from "./layout/layout.js";
import { looksOf } from "./looks.js";
import { finishAsPng } from "./png.js";
import type { Raster } from "./raster.js";
import { drawMoral, type RulePicture, rulePage, thenArrow } from "./rulePage.js";
import { stackSprite } from "./stack.js";
import { inSlices, type Steps } from "./steps.js";
import { textSprite } from "./text.js";
import { THEME } from "./theme.js";
import { goalLabel } from "./wording.js";

/** One move, drawn before and after. The real rules work out the "after". */
interface Example {
  readonly name: "merge" | "clear" | "three";
  readonly stacks: PuzzleFile["stacks"];
  readonly played: readonly string[];
  readonly move: Cell;
}

const ROWS = [" o o", "o o o"];
const [B, D] = [1, 3];

const EXAMPLES: readonly Example[] = [
  {
    name: "merge",
    stacks: [
      ["red", 3],
      ["blue", 5],
      ["red", 4],
    ],
    played: ["C", "E"],
    move: D,
  },
  {
    name: "clear",
    stacks: [
      ["blue", 7],
      ["yellow", 2],
      ["blue", 5],
    ],
    played: ["A", "C"],
    move: B,
  },
  {
    name: "three",
    stacks: [
      ["green", 6],
      ["green", 6],
      ["green", 3],
    ],
    played: ["C", "E"],
    move: D,
  },
];

const SIZE = { width: 800, height: 440 };
const PANEL = { top: 84, width: 330, height: 260 };
const PANEL_LEFTS = [10, SIZE.width - 10 - PANEL.width] as const;

/** The pictures for `layered` show only what that game adds. */
export async function renderRules(
  stacks: "solid" | "layered",
  say: Say,
): Promise<{ png: Buffer; alt: string }[]> {
  const pictures = await inSlices(stacks === "layered" ? drawLayeredRules(say) : drawSolidRules(say));
  return Promise.all(pictures.map(async ({ raster, alt }) => ({ png: await finishAsPng(raster), alt })));
}

function* drawSolidRules(say: Say): Steps<RulePicture[]> {
  const pictures: RulePicture[] = [];
  for (const example of EXAMPLES) {
    pictures.push({ raster: drawExample(example, say), alt: say(`picture-rule-${example.name}-alt`) });
    yield;
  }
  return [...pictures, { raster: drawGoals(say), alt: say("picture-rule-goals-alt") }];
}

function positionOf(stacks: PuzzleFile["stacks"], played: readonly string[]): Position {
  return positionFromFile({ goal: "empty", threshold: 10, board: { rows: ROWS }, stacks, played });
}

function drawPage(
  title: string,
  panels: readonly [Position, Position],
  markLastMove: boolean,
  say: Say,
): Raster {
  const raster = rulePage(SIZE, title);
  panels.forEach((position, side) => {
    const floor = fitFloor(layoutOf(position.puzzle.board), { ...PANEL, left: PANEL_LEFTS[side]! });
    const effect = markLastMove && side === 1 ? lastEffect(position) : undefined;
    drawField(raster, floor, { position, looks: looksOf(position.puzzle), effect, say });
  });
  return raster;
}

function drawExample({ name, stacks, played, move }: Example, say: Say): Raster {
  const before = positionOf(stacks, played);
  const raster = drawPage(say(`picture-rule-${name}-title`), [before, place(before, move)], true, say);
  const middle = SIZE.width / 2;
  const { colour, height } = nextStack(before)!;
  const style = { width: 76, rise: 32, room: 76, threshold: before.puzzle.threshold };
  raster.stamp(stackSprite(looksOf(before.puzzle)[colour]!, height, style), middle, 160);
  raster.stamp(
    textSprite(say("picture-rule-on", { cell: cellName(move) }), {
      size: 32,
      colour: THEME.white,
      maxWidth: 116,
    }),
    middle,
    222,
  );
  raster.stamp(thenArrow(), middle, 276);
  drawMoral(raster, say(`picture-rule-${name}-moral`), middle);
  return raster;
}

function drawGoals(say: Say): Raster {
  const bare = positionOf([["red", 10]], ["D"]);
  const crowded = positionOf(
    [
      ["red", 7],
      ["yellow", 4],
      ["blue", 5],
      ["purple", 3],
    ],
    ["A", "B", "C", "E"],
  );
  const raster = drawPage(say("picture-rule-goals-title"), [bare, crowded], false, say);
  raster.stamp(textSprite(say("picture-rule-or"), { size: 40, colour: THEME.muted }), SIZE.width / 2, 220);
  drawMoral(raster, goalLabel("empty", say), PANEL_LEFTS[0] + PANEL.width / 2, PANEL.width);
  drawMoral(raster, goalLabel("fitting", say), PANEL_LEFTS[1] + PANEL.width / 2, PANEL.width);
  return raster;
}
