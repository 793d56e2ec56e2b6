import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createCanvas, loadImage } from "canvas";
import { type Board, type Edge, graphBoard, hexBoard } from "../src/game/board.js";
import { emptyCells, nextStack, type Position, place, positionAfter } from "../src/game/position.js";
import type { Puzzle } from "../src/game/puzzle.js";
import { seededRandom } from "../src/game/random.js";
import { partitionPuzzle, spiderPuzzle, threePartitionPuzzle } from "../src/puzzles/reductions.js";
import { randomShape } from "../src/puzzles/shapes.js";
import { type BoardView, drawBoard, renderBoard } from "../src/render/board.js";
import { renderScoreChart } from "../src/render/chart.js";
import { PAINTS } from "../src/render/paints.js";
import { renderReplay } from "../src/render/replay.js";
import { renderRules } from "../src/render/rules.js";
import { forgetSprites } from "../src/render/sprite.js";
import { renderTeaser } from "../src/render/teaser.js";
import { printTable } from "./support/figures.js";

const DAYS = 14;
const GAMES_A_DAY = 5;
const MEMORY_ROUNDS = 5;
const PICTURES_A_ROUND = 2000;
const AT_ONCE = 4;

/** With `--gallery FOLDER`, also writes the pictures that are worth a look after a change. */
export async function run(args: string[]): Promise<void> {
  const { gallery } = parseArgs({ args, options: { gallery: { type: "string" } } }).values;
  const dailies = Array.from({ length: DAYS }, (_, day) => dailySized(day));
  const games = dailies.flatMap((puzzle, day) =>
    Array.from({ length: GAMES_A_DAY }, (_, game) => randomGame(puzzle, `${day} ${game}`)),
  );
  const views = games.flat();
  await reportSpeed(views);
  await reportMemory(views);

  const samples = samplePuzzles().map(([name, puzzle]): [string, BoardView[]] => [
    name,
    randomGame(puzzle, name),
  ]);
  const files = await reportSamples([["largest daily", games.at(-1)!], ...samples]);
  if (gallery === undefined) return;
  files.set("teaser.png", await renderTeaser(dailies[0]!, "Daily #12 · easy"));
  files.set(
    "chart.png",
    await renderScoreChart([3, 9, 5, 0, 2].map((count, score) => ({ label: `${score}`, count }))),
  );
  for (const [index, { png }] of (await renderRules()).entries()) files.set(`rules-${index + 1}.png`, png);
  await mkdir(gallery, { recursive: true });
  for (const [name, bytes] of files) await writeFile(join(gallery, name), bytes);
}

function randomGame(puzzle: Puzzle, seed: string): BoardView[] {
  const random = seededRandom(seed);
  const views: BoardView[] = [];
  let position: Position = positionAfter(puzzle, []);
  while (nextStack(position) && emptyCells(position).length > 0) {
    const cell = random.pick(emptyCells(position));
    const hint = random.int(0, 4) === 0 ? cell : undefined;
    views.push({
      position,
      hint,
      status: hint === undefined ? random.pick(["winnable", "lost"] as const) : "winnable",
    });
    position = place(position, cell);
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
  for (const view of views) sizes.push((await renderBoard(view)).length);
  sizes.sort((a, b) => a - b);
  const few = views.filter((_, index) => index % 20 === 0);

  const image = await loadImage(await renderBoard(views.at(-1)!));
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);

  const withNoSprites = (view: BoardView): Promise<Buffer> => {
    forgetSprites();
    return renderBoard(view);
  };
  printTable(
    [`${views.length} positions of ${DAYS} daily-sized puzzles`, "figure"],
    [
      ["draw and encode, ms of CPU", await cpuMs(views, renderBoard)],
      ["of that, drawing on the main thread", await cpuMs(views, (view) => drawBoard(view).release())],
      ["draw and encode with no sprite cached", await cpuMs(few, withNoSprites)],
      ["canvas's own PNG encoder on one such picture", await cpuMs(few, () => canvas.toBuffer("image/png"))],
      ["median size, KB", kilobytes(sizes[sizes.length >> 1]!)],
      ["largest size, KB", kilobytes(sizes.at(-1)!)],
    ],
  );
}

async function reportMemory(views: readonly BoardView[]): Promise<void> {
  const rows: number[][] = [];
  let drawn = 0;
  for (let round = 1; round <= MEMORY_ROUNDS; round++) {
    while (drawn < round * PICTURES_A_ROUND) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => renderBoard(views[drawn++ % views.length]!)));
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
    const first = await cpuMs([middle], async (view) => files.set(`${stem}.png`, await renderBoard(view)));
    const later = await cpuMs(views.slice(-10), renderBoard);
    const replay = await cpuMs([views], async (game) => files.set(`${stem}.gif`, await renderReplay(game)));
    const png = files.get(`${stem}.png`)!;
    const pixels = `${png.readUInt32BE(16)} × ${png.readUInt32BE(20)}`;
    const gif = kilobytes(files.get(`${stem}.gif`)!.length);
    rows.push([name, pixels, kilobytes(png.length), first, later, views.length, gif, replay]);
  }
  printTable(["puzzle", "pixels", "KB", "first, ms", "later, ms", "moves", "replay, KB", "replay, ms"], rows);
  return files;
}

function dealt(board: Board, stacks: number, colours: number, threshold = 10): Puzzle {
  const random = seededRandom(`${stacks} ${colours}`);
  return {
    goal: "fitting",
    threshold,
    board,
    colours: PAINTS.slice(0, colours).map(({ name }) => name),
    stacks: Array.from({ length: stacks }, (_, index) => ({
      colour: index < colours ? index : random.int(0, colours - 1),
      height: random.int(threshold * 0.2, threshold * 0.9),
    })),
  };
}

/** From 7 cells and 13 stacks on the first day to the most that a daily may have, 12 and 26, on the last. */
function dailySized(day: number): Puzzle {
  const board = randomShape(seededRandom(`shape ${day}`), 7 + Math.floor((day * 5) / (DAYS - 1)));
  return dealt(board, 13 + day, 4 + Math.floor(day / 3));
}

function samplePuzzles(): [string, Puzzle][] {
  const random = seededRandom("samples");
  const graph = (vertices: number, earlier: (cell: number) => number[]): Board =>
    graphBoard(
      vertices,
      all(vertices)
        .slice(1)
        .flatMap((cell) => earlier(cell).map((other): Edge => [cell, other])),
    );
  const any = (cell: number): number => random.int(0, cell - 1);
  const all = (cell: number): number[] => [...Array(cell).keys()];
  const hexagon = hexBoard(
    [5, 6, 7, 8, 9, 8, 7, 6, 5].map((cells) => " ".repeat(9 - cells) + "o ".repeat(cells)),
  );
  return [
    ["two edges", partitionPuzzle([6, 23, 18, 25, 8, 22])],
    ["spider", spiderPuzzle([6, 23, 18, 25, 8, 22])],
    ["one gadget", threePartitionPuzzle([15, 16, 13])],
    ["heights to a million", dealt(hexBoard([" o o o", "o o o o", " o o o"]), 14, 6, 1_000_000)],
    ["complete graph of 8", dealt(graph(8, all), 12, 4)],
    ["61 cells, 16 colours, 200 stacks", dealt(hexagon, 200, 16)],
    [
      "tree of 61",
      dealt(
        graph(61, (cell) => [any(cell)]),
        40,
        6,
      ),
    ],
    [
      "sparse graph of 61",
      dealt(
        graph(61, (cell) => (cell % 3 ? [any(cell)] : [any(cell), any(cell)])),
        40,
        6,
      ),
    ],
    ["complete graph of 61", dealt(graph(61, all), 40, 6)],
  ];
}
