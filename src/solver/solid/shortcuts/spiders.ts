import type { Board, Cell } from "../../../rules/board.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { breadthFirst } from "../breadthFirst.js";

/** The cell next to the centre, then the tip. */
type LongLeg = readonly [Cell, Cell];

/** Six cells: a centre with legs of 2, 2 and 1 cells. No two legs may touch, or their stacks would merge too early. */
interface Spider {
  readonly centre: Cell;
  readonly shortLeg: Cell;
  readonly longLegs: readonly [LongLeg, LongLeg];
}

const SPIDER_CELLS = 6;
/** Packing spiders is hard in general, so it is greedy, and gives up after looking at this many cells. */
const MOST_STEPS = 200_000;

/** Wins the goal `empty` by clearing each colour on a spider of its own. */
export function spiderLine({ board, colours, stacks, threshold }: Puzzle): Cell[] | undefined {
  if (colours.length * SPIDER_CELLS > board.neighbours.length) return undefined;
  const spiders = packSpiders(board, colours.length);
  const lines = spiders?.map((spider, colour) => {
    const heights = stacks.filter((stack) => stack.colour === colour).map((stack) => stack.height);
    return clearOnSpider(spider, heights, threshold);
  });
  if (!lines?.every((line) => line !== undefined)) return undefined;
  return stacks.map(({ colour }) => lines[colour]!.shift()!);
}

/**
 * The first stacks below the threshold are saved until they and the last stack reach it. The one that completes the sum
 * goes on the short leg, and the others pile up on a long leg. The remaining stacks pile up on the other long leg,
 * where they may vanish or not. The last stack goes on the centre and merges with all three legs.
 */
function clearOnSpider(spider: Spider, heights: readonly number[], threshold: number): Cell[] | undefined {
  const line = heights.map(() => spider.centre);
  const saved: number[] = [];
  const rest: number[] = [];
  let missing = threshold - heights.at(-1)!;
  heights.slice(0, -1).forEach((height, index) => {
    if (missing <= 0 || height === threshold) rest.push(index);
    else {
      missing -= height;
      if (missing > 0) saved.push(index);
      else line[index] = spider.shortLeg;
    }
  });
  if (missing > 0) return undefined;
  [saved, rest].forEach((pile, leg) => {
    // Counted from the end, so that the pile comes to rest next to the centre.
    for (const [fromEnd, index] of pile.reverse().entries())
      line[index] = spider.longLegs[leg]![fromEnd % 2]!;
  });
  return line;
}

/**
 * A spider's cells are chosen in the order centre, leg, tip, leg, tip, short leg. For each after the centre, this is
 * the index of the cell that it is attached to.
 */
const HANGS_FROM = [0, 1, 0, 3, 0];

/**
 * Makes the cells available one by one, the farthest from a root first, and takes each spider as soon as it is
 * complete. On a forest that finds as many spiders as can fit.
 */
function packSpiders(board: Board, count: number): Spider[] | undefined {
  const { neighbours } = board;
  const isOpen = neighbours.map(() => false);
  /** For each cell, how many cells of the spider being grown it touches. */
  const touches = new Uint8Array(neighbours.length);
  const grown: Cell[] = [];
  let steps = 0;

  const mark = (cell: Cell, change: 1 | -1): void => {
    isOpen[cell] = change < 0;
    for (const other of neighbours[cell]!) touches[other]! += change;
    steps += 2 * neighbours[cell]!.length;
  };
  const grow = (cell: Cell): boolean => {
    mark(cell, 1);
    const parent = HANGS_FROM[grown.push(cell) - 1];
    if (parent === undefined) return true;
    for (const next of neighbours[grown[parent]!]!) {
      if (isOpen[next] && touches[next] === 1 && steps < MOST_STEPS && grow(next)) return true;
    }
    mark(grown.pop()!, -1);
    return false;
  };
  const openAround = (cell: Cell): Cell[] => {
    steps += neighbours[cell]!.length;
    return neighbours[cell]!.filter((other) => isOpen[other]);
  };

  const spiders: Spider[] = [];
  for (const cell of breadthFirst(board).reverse()) {
    if (spiders.length === count || steps >= MOST_STEPS) break;
    isOpen[cell] = true;
    const centres = new Set([cell, ...openAround(cell), ...openAround(cell).flatMap(openAround)]);
    if (![...centres].some((centre) => openAround(centre).length >= 3 && grow(centre))) continue;
    const leg = (at: number): LongLeg => [grown[at]!, grown[at + 1]!];
    spiders.push({ centre: grown[0]!, shortLeg: grown[5]!, longLegs: [leg(1), leg(3)] });
    grown.length = 0;
    touches.fill(0);
  }
  return spiders.length === count ? spiders : undefined;
}
