import { chainOf, type Position, startPosition } from "../game/position.js";
import type { Cells } from "../game/puzzle.js";
import { type FileLayer, type PuzzleFile, positionFromFile, puzzleFromFile } from "../game/puzzleFile.js";
import { fieldSteps } from "./field.js";
import { fitFloor } from "./floor.js";
import { cellForm, mostLayers } from "./form.js";
import { layoutOf } from "./layout/layout.js";
import { looksOf } from "./looks.js";
import type { Raster } from "./raster.js";
import { drawMoral, type RulePicture, rulePage, thenArrow } from "./rulePage.js";
import type { Steps } from "./steps.js";
import { textSprite } from "./text.js";
import { THEME } from "./theme.js";
import { stepTraces, type Traces } from "./traces.js";
import { planTray, traySteps } from "./tray.js";

/** One move on cell B, with a panel for each of its steps. The real rules work them out. */
interface Example extends Pick<PuzzleFile, "board" | "start" | "stacks"> {
  readonly title: string;
  readonly moral: string;
  readonly alt: string;
  readonly captions: readonly string[];
}

const WIDTH = 800;
const PANEL = { top: 84, height: 270, gap: 40, margin: 12 };
const B = 1;
const GAME = { goal: "empty", threshold: 10 } as const;
const layered = (...layers: FileLayer[]): { layers: FileLayer[] } => ({ layers });

const EXAMPLES: readonly Example[] = [
  {
    title: "A merge uncovers the next colour",
    moral: "Top layers merge, and set off the next.",
    alt: "Red 3 on blue 2 is placed next to red 4 and blue 5. The red 3 moves off and makes red 7. That uncovers the blue 2, which takes the blue 5 and makes blue 7.",
    board: { rows: ["o o", " o"] },
    start: { A: ["red", 4], C: ["blue", 5] },
    stacks: [layered(["red", 3], ["blue", 2])],
    captions: ["Place on B", "Red moves off", "Blue joins in"],
  },
  {
    title: "Where do tiles gather?",
    moral: "Solid first, then nearest, then by letter.",
    alt: "Green 2 on yellow 3 is placed on B, touching green 3 on purple 4 and, through it, a solid green 1. All the green gathers on the solid stack and makes 6. Tiles gather on a solid stack before a layered one, then on the one nearest to the cell played, then on the first by letter.",
    board: { rows: [" o o", "o"] },
    start: { A: layered(["green", 3], ["purple", 4]), C: ["green", 1] },
    stacks: [layered(["green", 2], ["yellow", 3])],
    captions: ["Three greens in a chain", "They go to the solid one"],
  },
];

export function* drawLayeredRules(): Steps<RulePicture[]> {
  const pictures: RulePicture[] = [];
  for (const example of EXAMPLES) pictures.push({ raster: yield* drawExample(example), alt: example.alt });
  return [...pictures, { raster: yield* drawHand(), alt: HAND_ALT }];
}

function* drawExample({ title, moral, captions, board, start, stacks }: Example): Steps<Raster> {
  const puzzle = puzzleFromFile({ ...GAME, board, start, stacks });
  const { placed, steps } = chainOf(startPosition(puzzle), B);
  const panels: { cells: Cells; traces: Traces }[] = [
    { cells: placed, traces: { landed: B, left: [], cleared: [] } },
    ...steps.map((step) => ({ cells: step.cells, traces: stepTraces(step, puzzle.board.neighbours) })),
  ];
  const raster = rulePage({ width: WIDTH, height: 490 }, title);
  const width = Math.floor((WIDTH - 2 * PANEL.margin - (panels.length - 1) * PANEL.gap) / panels.length);
  for (const [index, { cells, traces }] of panels.entries()) {
    const left = PANEL.margin + index * (width + PANEL.gap);
    const floor = fitFloor(layoutOf(puzzle.board), { ...PANEL, left, width }, cellForm(mostLayers(puzzle)));
    yield* fieldSteps(raster, floor, { position: { puzzle, cells }, looks: looksOf(puzzle), traces });
    raster.stamp(textSprite(captions[index]!, { size: 29, colour: THEME.white }), left + width / 2, 380);
    if (index > 0) raster.stamp(thenArrow(), left - PANEL.gap / 2 - 6, 270);
  }
  drawMoral(raster, moral, WIDTH / 2);
  return raster;
}

const HAND_ALT =
  "Stacks are dealt in hands of three. Of stacks 1, 2 and 3, stack 2 has been played and stack 3 is picked. A hand is played in any order, and the next hand, stacks 4 to 6, comes when it is used up.";

function* drawHand(): Steps<Raster> {
  const position: Position = positionFromFile({
    ...GAME,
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
  const raster = rulePage({ width: WIDTH, height: top + tray.height + 144 }, "Pick any stack in your hand");
  yield* traySteps(raster, tray, position, looksOf(position.puzzle), { pick: 1 }, top);
  for (const [middle, caption] of [
    [1, "In hand"],
    [4, "Next hand"],
  ] as const) {
    const { left, width } = tray.slots[middle]!;
    raster.stamp(
      textSprite(caption, { size: 29, colour: THEME.white }),
      left + width / 2,
      top + tray.height + 32,
    );
  }
  drawMoral(raster, "Play all three, in any order, to get the next.", WIDTH / 2);
  return raster;
}
