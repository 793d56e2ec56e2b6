// The pictures that teach the rules. Each gives a position and a move, and the real rules work out what follows.
import { type FileLayer, type PuzzleFile, positionFromFile } from "../puzzle-file/puzzleFile.js";
import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { chainOf, type Position, place } from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import { type Phrase, phrase, type Say } from "../text/say.js";
import { cellShape, mostLayers } from "./cellShape.js";
import { fitGrid } from "./cells.js";
import { layOutBoard } from "./layout/layout.js";
import { chainMarks, placementMarks, stepMarks } from "./moveMarks.js";
import { type Pausable, runInSlices } from "./pausable.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { fillWith, traceArrow } from "./shapes.js";
import { type Box, cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { solidSprite } from "./stackSprites.js";
import { type BoardContents, drawStacks } from "./stacks.js";
import { stampText } from "./text.js";
import { THEME } from "./theme.js";
import { tileStylesOf } from "./tileStyles.js";
import { drawTray } from "./tray.js";
import { planTray } from "./trayLayout.js";
import { goalLabel } from "./wording.js";

type Setup = Omit<PuzzleFile, "goal" | "threshold">;

/** A move, drawn before and after. */
interface SolidExample extends Pick<Setup, "stacks" | "played"> {
  readonly name: "merge" | "clear" | "three";
  readonly move: Cell;
}

/** A move on cell B, with a panel and a caption for each of its steps. */
interface LayeredExample extends Pick<Setup, "board" | "start" | "stacks"> {
  readonly name: "uncover" | "gather";
  readonly captions: readonly Phrase[];
}

const WIDTH = 800;
const MIDDLE = WIDTH / 2;
const TEXT_WIDTH = WIDTH - 30;
const FOOTER_HEIGHT = 76;
const CAPTION = { size: 29, colour: THEME.white };
const LEFT_PANEL = { left: 10, top: 84, width: 330, height: 260 };
const RIGHT_PANEL = { ...LEFT_PANEL, left: WIDTH - 10 - LEFT_PANEL.width };
const STEP_PANEL = { top: 84, height: 270, gap: 40, margin: 12 };

const SOLID_BOARD = { rows: [" o o", "o o o"] };
const [B, D] = [1, 3];
const layered = (...layers: FileLayer[]): { layers: FileLayer[] } => ({ layers });

const SOLID_EXAMPLES: readonly SolidExample[] = [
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

const LAYERED_EXAMPLES: readonly LayeredExample[] = [
  {
    name: "uncover",
    board: { rows: ["o o", " o"] },
    start: { A: ["red", 4], C: ["blue", 5] },
    stacks: [layered(["red", 3], ["blue", 2])],
    captions: (["first", "second", "third"] as const).map((step) => phrase(`picture-rule-uncover-${step}`)),
  },
  {
    name: "gather",
    board: { rows: [" o o", "o"] },
    start: { A: layered(["green", 3], ["purple", 4]), C: ["green", 1] },
    stacks: [layered(["green", 2], ["yellow", 3])],
    captions: [phrase("picture-rule-gather-first"), phrase("picture-rule-gather-second")],
  },
];

/** The pictures for `layered` show only what that game adds. */
export async function renderRules(
  stacks: "solid" | "layered",
  say: Say,
): Promise<{ png: Buffer; alt: string }[]> {
  const pictures =
    stacks === "solid"
      ? [
          ...SOLID_EXAMPLES.map((example) => [example.name, drawSolidExample(example, say)] as const),
          ["goals", drawGoals(say)] as const,
        ]
      : [
          ...LAYERED_EXAMPLES.map((example) => [example.name, drawLayeredExample(example, say)] as const),
          ["hand", drawHand(say)] as const,
        ];
  const rendered = [];
  for (const [name, drawing] of pictures) {
    rendered.push({
      png: await finishAsPng(await runInSlices(drawing)),
      alt: say(`picture-rule-${name}-alt`),
    });
  }
  return rendered;
}

function* drawSolidExample({ name, stacks, played, move }: SolidExample, say: Say): Pausable<Raster> {
  const before = positionOf({ board: SOLID_BOARD, stacks, played });
  const { puzzle } = before;
  const chain = chainOf(before, move);
  const { cells } = place(before, move);
  const moveMarks = chainMarks(chain, puzzle.board.neighbours, cells);

  const raster = newPicture(440, say(`picture-rule-${name}-title`));
  yield* drawPanel(raster, LEFT_PANEL, puzzle, { cells: before.cells, say });
  yield* drawPanel(raster, RIGHT_PANEL, puzzle, { cells, moveMarks, say });
  const style = { width: 76, rise: 32, room: 76, threshold: puzzle.threshold };
  raster.stamp(
    solidSprite(tileStylesOf(puzzle)[chain.stack.colour]!, chain.stack.height, style),
    MIDDLE,
    160,
  );
  const target = say("picture-rule-on", { cell: cellName(move) });
  stampText(raster, target, MIDDLE, 222, { size: 32, colour: THEME.white, maxWidth: 116 });
  raster.stamp(nextArrow(), MIDDLE, 276);
  drawFooter(raster, say(`picture-rule-${name}-moral`));
  return raster;
}

function* drawGoals(say: Say): Pausable<Raster> {
  const cleared = positionOf({ board: SOLID_BOARD, stacks: [["red", 10]], played: ["D"] });
  const filled = positionOf({
    board: SOLID_BOARD,
    stacks: [
      ["red", 7],
      ["yellow", 4],
      ["blue", 5],
      ["purple", 3],
    ],
    played: ["A", "B", "C", "E"],
  });
  const raster = newPicture(440, say("picture-rule-goals-title"));
  for (const [panel, { puzzle, cells }, goal] of [
    [LEFT_PANEL, cleared, "empty"],
    [RIGHT_PANEL, filled, "fitting"],
  ] as const) {
    yield* drawPanel(raster, panel, puzzle, { cells, say });
    drawFooter(raster, goalLabel(goal, say), panel.left + panel.width / 2, panel.width);
  }
  stampText(raster, say("picture-rule-or"), MIDDLE, 220, { size: 40, colour: THEME.muted });
  return raster;
}

function* drawLayeredExample({ name, captions, ...setup }: LayeredExample, say: Say): Pausable<Raster> {
  const position = positionOf(setup);
  const { puzzle } = position;
  const chain = chainOf(position, B);
  const panels = [
    { cells: chain.placed, moveMarks: placementMarks(chain) },
    ...chain.steps.map((step) => ({
      cells: step.cells,
      moveMarks: stepMarks(step, puzzle.board.neighbours),
    })),
  ];
  const { top, height, gap, margin } = STEP_PANEL;
  const width = Math.floor((WIDTH - 2 * margin - (panels.length - 1) * gap) / panels.length);

  const raster = newPicture(490, say(`picture-rule-${name}-title`));
  for (const [index, panel] of panels.entries()) {
    const left = margin + index * (width + gap);
    yield* drawPanel(raster, { left, top, width, height }, puzzle, { ...panel, say });
    stampText(raster, say.value(captions[index]!), left + width / 2, 380, { ...CAPTION, maxWidth: width });
    if (index > 0) raster.stamp(nextArrow(), left - gap / 2 - 6, 270);
  }
  drawFooter(raster, say(`picture-rule-${name}-moral`));
  return raster;
}

function* drawHand(say: Say): Pausable<Raster> {
  const position = positionOf({
    hand: 3,
    board: { rows: ["o"] },
    stacks: [
      layered(["red", 3], ["blue", 2]),
      ["green", 4],
      layered(["yellow", 5], ["red", 4]),
      layered(["blue", 4], ["green", 6]),
      ["red", 3],
      layered(["yellow", 5], ["blue", 4]),
    ],
    played: ["2A"],
  });
  const tray = planTray(position.puzzle, WIDTH);
  const top = 96;
  const raster = newPicture(top + tray.height + 144, say("picture-rule-hand-title"));
  yield* drawTray(raster, tray, position, tileStylesOf(position.puzzle), { pick: 1, say }, top);
  for (const [middleSlot, caption] of [
    [1, say("picture-rule-hand-first")],
    [4, say("picture-rule-hand-second")],
  ] as const) {
    const { left, width } = tray.slots[middleSlot]!;
    stampText(raster, caption, left + width / 2, top + tray.height + 32, CAPTION);
  }
  drawFooter(raster, say("picture-rule-hand-moral"));
  return raster;
}

function positionOf(setup: Setup): Position {
  return positionFromFile({ goal: "empty", threshold: 10, ...setup });
}

/** A picture with its title and an empty footer. */
function newPicture(height: number, title: string): Raster {
  const raster = new Raster({ width: WIDTH, height });
  stampText(raster, title, MIDDLE, 46, { size: 44, colour: THEME.white, maxWidth: TEXT_WIDTH });
  raster.fillRows(height - FOOTER_HEIGHT, height, THEME.tray);
  return raster;
}

function drawFooter(raster: Raster, text: string, x = MIDDLE, maxWidth = TEXT_WIDTH): void {
  stampText(raster, text, x, raster.height - FOOTER_HEIGHT / 2, { size: 33, colour: THEME.gold, maxWidth });
}

function* drawPanel(
  raster: Raster,
  area: Box,
  puzzle: Puzzle,
  shown: Pick<BoardContents, "cells" | "moveMarks" | "say">,
): Pausable {
  const grid = fitGrid(yield* layOutBoard(puzzle.board), area, cellShape(mostLayers(puzzle)));
  yield* drawStacks(raster, grid, {
    ...shown,
    threshold: puzzle.threshold,
    tileStyles: tileStylesOf(puzzle),
  });
}

function nextArrow(): Sprite {
  return cachedSprite("next arrow", centredBox(60, 60), (ctx) => {
    traceArrow(ctx, 56);
    fillWith(ctx, THEME.white);
  });
}
