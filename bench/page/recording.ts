import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellOf, type Move, moveOf, pickOf } from "../../src/rules/move.js";
import { middleOf, type PageServer, type Winnable } from "./pageServer.js";

const FRAME_MS = 50;
const DRAG_FRAMES = 7;

/** Three moves, each with a longer chain than the last. */
const SHOWN: Winnable = {
  puzzle: puzzleFromFile({
    goal: "empty",
    threshold: 10,
    hand: 3,
    board: { rows: [" o o", "o o o", " o o"] },
    start: {
      A: {
        layers: [
          ["blue", 3],
          ["green", 5],
        ],
      },
      B: ["green", 4],
      E: {
        layers: [
          ["red", 4],
          ["green", 1],
        ],
      },
      F: {
        layers: [
          ["yellow", 3],
          ["red", 2],
        ],
      },
    },
    stacks: [
      {
        layers: [
          ["yellow", 4],
          ["blue", 2],
        ],
      },
      ["yellow", 3],
      {
        layers: [
          ["red", 4],
          ["blue", 5],
        ],
      },
    ],
  }),
  line: [moveOf(3, 1), moveOf(6, 0), moveOf(3, 0)],
};

/** Runs in the page: its animations stand still, and go on by one frame. */
const STEP = `for (const animation of document.getAnimations()) {
  const time = (animation.stepped ?? -${FRAME_MS}) + ${FRAME_MS};
  animation.pause();
  animation.currentTime = animation.stepped = time;
  if (time >= animation.effect.getComputedTiming().endTime) animation.finish();
}`;

async function drag(page: Page, move: Move, film: (frames: number) => Promise<void>): Promise<void> {
  const from = await middleOf(page, `.hand .slot >> nth=${pickOf(move)}`);
  const to = await middleOf(page, `[data-cell="${cellOf(move)}"]`);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (let frame = 1; frame <= DRAG_FRAMES; frame++) {
    const share = Math.sin(((frame / DRAG_FRAMES) * Math.PI) / 2);
    await page.mouse.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
    await film(1);
  }
  await film(9);
  await Promise.all([page.waitForResponse(/api\/act/), page.mouse.up().then(() => film(2))]);
}

/** Plays a game on the real page with its clock stepped by hand, so that any machine films it evenly. Needs ImageMagick. */
export async function recordPlay(browser: Browser, server: PageServer, file: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  const page = await browser.newPage({ viewport: { width: 620, height: 310 } });
  await page.clock.install();
  await page.goto(await server.linkTo(SHOWN));
  await page.locator(".board").waitFor();
  await page.evaluate("document.fonts.ready.then(() => {})");
  await page.clock.pauseAt(Number(await page.evaluate("Date.now()")) + 5000);

  let taken = 0;
  async function film(frames: number): Promise<void> {
    for (let frame = 0; frame < frames; frame++) {
      await page.clock.runFor(FRAME_MS);
      await page.evaluate(STEP);
      await page.screenshot({ path: join(folder, `${String(taken++).padStart(4, "0")}.png`) });
    }
  }
  try {
    await film(8);
    for (const move of SHOWN.line) {
      await drag(page, move, film);
      do await film(2);
      while (await page.locator("[data-playing]").count());
      if (move !== SHOWN.line.at(-1)) await film(5);
    }
    await film(42);
    // One small palette for all frames, from every tenth, keeps the file small.
    const palette = join(folder, "palette.gif");
    execFileSync("convert", [
      join(folder, "*0.png"),
      "-append",
      "+dither",
      "-colors",
      "96",
      "-unique-colors",
      palette,
    ]);
    const options = [
      "-delay",
      String(FRAME_MS / 10),
      join(folder, "*.png"),
      "+dither",
      "-remap",
      palette,
      "-layers",
      "Optimize",
    ];
    execFileSync("convert", [...options, file]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
