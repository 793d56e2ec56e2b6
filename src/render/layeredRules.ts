import {
  type FileLayer,
  type PuzzleFile,
  positionFromFile,
  puzzleFromFile,
} from "../puzzle-file/puzzleFile.js";
import { chainOf, type Position, startPosition } from "../rules/position.js";
import type { Cells } from "../rules/puzzle.js";
import { type Phrase, phrase, type Say } from "../text/say.js";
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
import { traySteps } from "./tray.js";
import { planTray } from "./trayPlan.js";

/** One move on cell B, with a panel for each of its steps. The real rules work them out. */
interface Example extends Pick<PuzzleFile, "board" | "start" | "stacks"> {
  readonly name: "uncover" | "gather";
  readonly captions: readonly Phrase[];
}

const WIDTH = 800;
const PANEL = { top: 84, height: 270, gap: 40, margin: 12 };
const B = 1;
const GAME = { goal: "empty", threshold: 10 } as const;
const layered = (...layers: FileLayer[]): { layers: FileLayer[] } => ({ layers });

const EXAMPLES: readonly Example[] = [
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

export function* drawLayeredRules(say: Say): Steps<RulePicture[]> {
  const pictures: RulePicture[] = [];
  for (const example of EXAMPLES)
    pictures.push({ raster: yield* drawExample(example, say), alt: say(`picture-rule-${example.name}-alt`) });
  return [...pictures, { raster: yield* drawHand(say), alt: say("picture-rule-hand-alt") }];
}

function* drawExample({ name, captions, board, start, stacks }: Example, say: Say): Steps<Raster> {
  const puzzle = puzzleFromFile({ ...GAME, board, start, stacks });
  const { placed, steps } = chainOf(startPosition(puzzle), B);
  const panels: { cells: Cells; traces: Traces }[] = [
    { cells: placed, traces: { landed: B, left: [], cleared: [] } },
    ...steps.map((step) => ({ cells: step.cells, traces: stepTraces(step, puzzle.board.neighbours) })),
  ];
  const raster = rulePage({ width: WIDTH, height: 490 }, say(`picture-rule-${name}-title`));
  const width = Math.floor((WIDTH - 2 * PANEL.margin - (panels.length - 1) * PANEL.gap) / panels.length);
  for (const [index, { cells, traces }] of panels.entries()) {
    const left = PANEL.margin + index * (width + PANEL.gap);
    const floor = fitFloor(layoutOf(puzzle.board), { ...PANEL, left, width }, cellForm(mostLayers(puzzle)));
    yield* fieldSteps(raster, floor, { position: { puzzle, cells }, looks: looksOf(puzzle), traces, say });
    raster.stamp(
      textSprite(say.value(captions[index]!), { size: 29, colour: THEME.white, maxWidth: width }),
      left + width / 2,
      380,
    );
    if (index > 0) raster.stamp(thenArrow(), left - PANEL.gap / 2 - 6, 270);
  }
  drawMoral(raster, say(`picture-rule-${name}-moral`), WIDTH / 2);
  return raster;
}

function* drawHand(say: Say): Steps<Raster> {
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
  const raster = rulePage({ width: WIDTH, height: top + tray.height + 144 }, say("picture-rule-hand-title"));
  yield* traySteps(raster, tray, position, looksOf(position.puzzle), { pick: 1, say }, top);
  for (const [middle, caption] of [
    [1, say("picture-rule-hand-first")],
    [4, say("picture-rule-hand-second")],
  ] as const) {
    const { left, width } = tray.slots[middle]!;
    raster.stamp(
      textSprite(caption, { size: 29, colour: THEME.white }),
      left + width / 2,
      top + tray.height + 32,
    );
  }
  drawMoral(raster, say("picture-rule-hand-moral"), WIDTH / 2);
  return raster;
}
