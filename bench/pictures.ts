import { execFileSync } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { fairDaily } from "../src/generate/fair.js";
import { PLAY_LIMITS } from "../src/puzzle-file/limits.js";
import { drawBoard, renderBoard } from "../src/render/board.js";
import { createCanvas, loadImage } from "../src/render/canvas.js";
import { renderChain } from "../src/render/chain.js";
import { runAtOnce } from "../src/render/pausable.js";
import { renderReplay } from "../src/render/replay.js";
import { renderRules } from "../src/render/rules.js";
import { renderScoreChart } from "../src/render/scoreChart.js";
import { forgetSprites } from "../src/render/sprite.js";
import { renderTeaser } from "../src/render/teaser.js";
import type { BoardView } from "../src/render/view.js";
import { lastChain, legalMoves, type Position, place, positionAfter } from "../src/rules/position.js";
import type { Puzzle } from "../src/rules/puzzle.js";
import { seededRandom } from "../src/rules/random.js";
import { english } from "../src/text/english.js";
import { DAYS, dailySized, samplePuzzles } from "./pictures/samples.js";
import { printTable } from "./support/figures.js";

const GAMES_A_DAY = 5;
const MEMORY_ROUNDS = 5;
const PICTURES_A_ROUND = 2000;
const AT_ONCE = 4;

/**
 * With `--gallery FOLDER`, also writes the pictures that are worth a look after a change. With `--holds`, measures
 * only how long a first picture holds the main thread.
 */
export async function run(args: string[]): Promise<void> {
  const options = { gallery: { type: "string" }, holds: { type: "boolean" } } as const;
  const { gallery, holds } = parseArgs({ args, options }).values;
  reportHolds();
  if (holds) return;
  const dailies = Array.from({ length: DAYS }, (_, day) => dailySized(day));
  const games = dailies.flatMap((puzzle, day) =>
    Array.from({ length: GAMES_A_DAY }, (_, game) => randomGame(puzzle, `${day} ${game}`)),
  );
  const views = games.flat();
  await reportSpeed(views);
  await reportMemory(views);
  const chain = await reportLayered();

  const samples = samplePuzzles().map(([name, puzzle]): [string, BoardView[]] => [
    name,
    randomGame(puzzle, name),
  ]);
  const files = await reportSamples([["largest daily", games.at(-1)!], ...samples]);
  if (gallery === undefined) return;
  files.set("chain.gif", chain);
  files.set("teaser.png", await renderTeaser(dailies[0]!, "Daily #12 · easy", english()));
  files.set(
    "chart.png",
    await renderScoreChart(
      [3, 9, 5, 0, 2].map((count, score) => ({ label: `${score}`, count })),
      english(),
    ),
  );
  for (const [index, { png }] of [
    ...(await renderRules("solid", english())),
    ...(await renderRules("layered", english())),
  ].entries())
    files.set(`rules-${index + 1}.png`, png);
  await mkdir(gallery, { recursive: true });
  for (const [name, bytes] of files) await writeFile(join(gallery, name), bytes);
}

function randomGame(puzzle: Puzzle, seed: string): BoardView[] {
  const random = seededRandom(seed);
  const views: BoardView[] = [];
  let position: Position = positionAfter(puzzle, []);
  while (legalMoves(position).length > 0) {
    const move = random.pick(legalMoves(position));
    const hint = random.int(0, 4) === 0 ? move : undefined;
    views.push({
      position,
      hint,
      status: hint === undefined ? random.pick(["winnable", "lost"] as const) : "winnable",
    });
    position = place(position, move);
  }
  return views;
}

/** The mean over the items, of all threads together. */
async function cpuMs<T>(items: readonly T[], work: (item: T) => unknown): Promise<string> {
  const before = process.cpuUsage();
  for (const item of items) await work(item);
  const { user, system } = process.cpuUsage(before);
  return ((user + system) / 1000 / items.length).toFixed(2);
}

const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(1);

async function reportSpeed(views: readonly BoardView[]): Promise<void> {
  const sizes: number[] = [];
  for (const view of views) sizes.push((await renderBoard(view, english())).length);
  sizes.sort((a, b) => a - b);
  const few = views.filter((_, index) => index % 20 === 0);

  const image = await loadImage(await renderBoard(views.at(-1)!, english()));
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);

  const withNoSprites = (view: BoardView): Promise<Buffer> => {
    forgetSprites();
    return renderBoard(view, english());
  };
  printTable(
    [`${views.length} positions of ${DAYS} daily-sized puzzles`, "figure"],
    [
      ["draw and encode, ms of CPU", await cpuMs(views, (view: BoardView) => renderBoard(view, english()))],
      [
        "of that, drawing on the main thread",
        await cpuMs(views, (view) => runAtOnce(drawBoard(view, english())).release()),
      ],
      ["draw and encode with no sprite cached", await cpuMs(few, withNoSprites)],
      ["canvas's own PNG encoder on one such picture", await cpuMs(few, () => canvas.toBuffer("image/png"))],
      ["median size, KB", kilobytes(sizes[sizes.length >> 1]!)],
      ["largest size, KB", kilobytes(sizes.at(-1)!)],
    ],
  );
}

/** Each in a new process, so that no layout or sprite is cached and no code is warm. */
function reportHolds(): void {
  const script = fileURLToPath(new URL("./pictures/firstPicture.js", import.meta.url));
  const rows = samplePuzzles()
    .filter(([, { board }]) => board.neighbours.length === PLAY_LIMITS.cells)
    .map(([name]) => [
      name,
      ...JSON.parse(execFileSync(process.execPath, [script, name], { encoding: "utf8" })),
    ]);
  printTable(["first picture of a process", "in all, ms", "longest hold of the main thread, ms"], rows);
}

/** Returns the animation of the longest chain. */
async function reportLayered(): Promise<Buffer> {
  const views = Array.from({ length: 7 }, (_, day) => {
    const { puzzle, line } = fairDaily("pictures", `2027-01-0${day + 1}`, { stacks: "layered" });
    return line.map(
      (_, move): BoardView => ({
        position: positionAfter(puzzle, line.slice(0, move + 1)),
        status: "winnable",
      }),
    );
  }).flat();
  const steps = ({ position }: BoardView): number => lastChain(position)?.steps.length ?? 0;
  const chains = views.filter((view) => steps(view) > 1).sort((a, b) => steps(a) - steps(b));
  const rows: string[][] = [];
  const kinds = [
    [`${views.length} positions`, views, (view: BoardView) => renderBoard(view, english())],
    [
      `${chains.length} chains of 2 to ${steps(chains.at(-1)!)} steps`,
      chains,
      (view: BoardView) => renderChain(view, english()),
    ],
  ] as const;
  for (const [name, some, render] of kinds) {
    const sizes: number[] = [];
    for (const view of some) sizes.push((await render(view)).length);
    sizes.sort((a, b) => a - b);
    rows.push([
      name,
      await cpuMs(some, render),
      kilobytes(sizes[sizes.length >> 1]!),
      kilobytes(sizes.at(-1)!),
    ]);
  }
  printTable(["a week of layered dailies", "ms of CPU", "median KB", "largest KB"], rows);
  return renderChain(chains.at(-1)!, english());
}

async function reportMemory(views: readonly BoardView[]): Promise<void> {
  const rows: number[][] = [];
  let drawn = 0;
  for (let round = 1; round <= MEMORY_ROUNDS; round++) {
    while (drawn < round * PICTURES_A_ROUND) {
      await Promise.all(
        Array.from({ length: AT_ONCE }, () => renderBoard(views[drawn++ % views.length]!, english())),
      );
    }
    rows.push([drawn, Math.round(process.memoryUsage.rss() / 1e6)]);
  }
  printTable([`pictures, ${AT_ONCE} at once`, "resident MB"], rows);
}

async function reportSamples(games: readonly [string, BoardView[]][]): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const rows: (string | number)[][] = [];
  for (const [name, views] of games) {
    const stem = name.replace(/\W+/g, "-");
    const middle = views[views.length >> 1]!;
    forgetSprites();
    const first = await cpuMs([middle], async (view) =>
      files.set(`${stem}.png`, await renderBoard(view, english())),
    );
    const later = await cpuMs(views.slice(-10), (view: BoardView) => renderBoard(view, english()));
    const replay = await cpuMs([views], async (game) =>
      files.set(`${stem}.gif`, await renderReplay(game, english())),
    );
    const png = files.get(`${stem}.png`)!;
    const pixels = `${png.readUInt32BE(16)} × ${png.readUInt32BE(20)}`;
    const gif = kilobytes(files.get(`${stem}.gif`)!.length);
    rows.push([name, pixels, kilobytes(png.length), first, later, views.length, gif, replay]);
  }
  printTable(["puzzle", "pixels", "KB", "first, ms", "later, ms", "moves", "replay, KB", "replay, ms"], rows);
  return files;
}
