import type { Board, Cell } from "../../game/board.js";
import type { Puzzle } from "../../game/puzzle.js";

/** The cell next to the centre, then the tip. */
type LongLeg = readonly [Cell, Cell];

/** An induced subgraph: were two legs to touch, their stacks would merge too early. */
interface Spider {
  readonly centre: Cell;
  readonly shortLeg: Cell;
  readonly longLegs: readonly [LongLeg, LongLeg];
}

const SPIDER_CELLS = 6;
/** Packing spiders is hard in general, so the search gives up after looking at this many cells. */
const MOST_LOOKS = 50_000;

/** Goal `empty`: each colour is cleared on a spider of its own, with legs of 2, 2 and 1 cells. */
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
 * The first stacks below t are saved until they and the last stack make t: the one that completes the sum on
 * the short leg, the others in one pile on a long leg. The rest pile up on the other long leg, where they may
 * vanish or not. The last stack, on the centre, takes all three.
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

/** A spider's cells are chosen in the order centre, leg, tip, leg, tip, short leg. This is what each hangs from. */
const HANGS_FROM = [0, 1, 0, 3, 0];

function packSpiders({ neighbours }: Board, count: number): Spider[] | undefined {
  // A cell with few neighbours may fit no spider but its own, so it chooses first.
  const centres = [...neighbours.keys()]
    .filter((cell) => neighbours[cell]!.length >= 3)
    .sort((a, b) => neighbours[a]!.length - neighbours[b]!.length);
  const taken = new Uint8Array(neighbours.length);
  const spiders = Array.from({ length: count }, () => ({
    cells: [] as Cell[],
    /** For each cell of the board, how many of this spider's it touches. */
    touches: new Uint8Array(neighbours.length),
  }));
  let looks = 0;

  const start = (spider: number, firstCentre: number): boolean => {
    for (let at = firstCentre; at <= centres.length - (count - spider) && ++looks < MOST_LOOKS; at++) {
      if (spider === count || (!taken[centres[at]!] && grow(spider, centres[at]!, at + 1))) return true;
    }
    return false;
  };
  const grow = (spider: number, cell: Cell, nextCentre: number): boolean => {
    const { cells, touches } = spiders[spider]!;
    const mark = (change: 1 | -1): void => {
      taken[cell]! += change;
      for (const other of neighbours[cell]!) touches[other]! += change;
      looks += neighbours[cell]!.length;
    };
    mark(1);
    const parent = HANGS_FROM[cells.push(cell) - 1];
    if (parent === undefined && start(spider + 1, nextCentre)) return true;
    for (const next of parent === undefined ? [] : neighbours[cells[parent]!]!) {
      if (++looks < MOST_LOOKS && !taken[next] && touches[next] === 1 && grow(spider, next, nextCentre))
        return true;
    }
    cells.pop();
    mark(-1);
    return false;
  };

  if (!start(0, 0)) return undefined;
  return spiders.map(({ cells }) => {
    const leg = (at: number): LongLeg => [cells[at]!, cells[at + 1]!];
    return { centre: cells[0]!, shortLeg: cells[5]!, longLegs: [leg(1), leg(3)] };
  });
}
