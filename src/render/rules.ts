import type { Cell } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import { lastEffect, nextStack, type Position, place } from "../game/position.js";
import { type PuzzleFile, positionFromFile } from "../game/puzzleFile.js";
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
import { GOAL_WORDS } from "./wording.js";

/** One move, drawn before and after. The real rules work out the "after". */
interface Example {
  readonly title: string;
  readonly moral: string;
  readonly alt: string;
  readonly stacks: PuzzleFile["stacks"];
  readonly played: readonly string[];
  readonly move: Cell;
}

const ROWS = [" o o", "o o o"];
const [B, D] = [1, 3];

const EXAMPLES: readonly Example[] = [
  {
    title: "Same colours merge",
    moral: "4 + 3 = 7. Other colours stay put.",
    alt: "Red 4 is placed next to red 3 and blue 5. The red 3 moves onto it and makes red 7; the blue stays.",
    stacks: [
      ["red", 3],
      ["blue", 5],
      ["red", 4],
    ],
    played: ["C", "E"],
    move: D,
  },
  {
    title: "Reach 10 and it vanishes",
    moral: "5 + 7 = 12, and 10 is enough.",
    alt: "Blue 5 is placed next to blue 7. Together they reach 10 or more, so the whole stack vanishes.",
    stacks: [
      ["blue", 7],
      ["yellow", 2],
      ["blue", 5],
    ],
    played: ["A", "C"],
    move: B,
  },
  {
    title: "Keep apart, then join three",
    moral: "Side by side, 6 + 6 would strand the 3.",
    alt: "Two green 6s stand apart. Green 3 is placed between them, and all three merge and vanish. Had the 6s met first, they would have vanished and left the 3 behind.",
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
  stacks: "solid" | "layered" = "solid",
): Promise<{ png: Buffer; alt: string }[]> {
  const pictures = await inSlices(stacks === "layered" ? drawLayeredRules() : drawSolidRules());
  return Promise.all(pictures.map(async ({ raster, alt }) => ({ png: await finishAsPng(raster), alt })));
}

function* drawSolidRules(): Steps<RulePicture[]> {
  const pictures: RulePicture[] = [];
  for (const example of EXAMPLES) {
    pictures.push({ raster: drawExample(example), alt: example.alt });
    yield;
  }
  return [...pictures, { raster: drawGoals(), alt: GOALS_ALT }];
}

function positionOf(stacks: PuzzleFile["stacks"], played: readonly string[]): Position {
  return positionFromFile({ goal: "empty", threshold: 10, board: { rows: ROWS }, stacks, played });
}

function drawPage(title: string, panels: readonly [Position, Position], markLastMove: boolean): Raster {
  const raster = rulePage(SIZE, title);
  panels.forEach((position, side) => {
    const floor = fitFloor(layoutOf(position.puzzle.board), { ...PANEL, left: PANEL_LEFTS[side]! });
    const effect = markLastMove && side === 1 ? lastEffect(position) : undefined;
    drawField(raster, floor, { position, looks: looksOf(position.puzzle), effect });
  });
  return raster;
}

function drawExample({ title, moral, stacks, played, move }: Example): Raster {
  const before = positionOf(stacks, played);
  const raster = drawPage(title, [before, place(before, move)], true);
  const middle = SIZE.width / 2;
  const { colour, height } = nextStack(before)!;
  const style = { width: 76, rise: 32, room: 76, threshold: before.puzzle.threshold };
  raster.stamp(stackSprite(looksOf(before.puzzle)[colour]!, height, style), middle, 160);
  raster.stamp(textSprite(`on ${cellName(move)}`, { size: 32, colour: THEME.white }), middle, 222);
  raster.stamp(thenArrow(), middle, 276);
  drawMoral(raster, moral, middle);
  return raster;
}

const GOALS_ALT =
  "The two goals. Clear the board: place every stack and leave the board bare. Place every stack: some may be left standing at the end.";

function drawGoals(): Raster {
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
  const raster = drawPage("Each puzzle has one of two goals", [bare, crowded], false);
  raster.stamp(textSprite("or", { size: 40, colour: THEME.muted }), SIZE.width / 2, 220);
  drawMoral(raster, GOAL_WORDS.empty, PANEL_LEFTS[0] + PANEL.width / 2);
  drawMoral(raster, GOAL_WORDS.fitting, PANEL_LEFTS[1] + PANEL.width / 2);
  return raster;
}
