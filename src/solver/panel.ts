import type { Board, Cell } from "../game/board.js";
import type { Position } from "../game/position.js";
import { decideByClauses } from "./clauses/encoding.js";
import type { Meter } from "./meter.js";
import { Negotiation } from "./plans/negotiation.js";
import { type ColourPatterns, patternsOf } from "./plans/patterns.js";
import { PlanFinder } from "./plans/planFinder.js";
import { PriceProof } from "./plans/priceProof.js";
import { advance, type Work } from "./work.js";

/** In cells × stacks to come, and in patterns of all colours. They bound the memory, and the length of a step. */
const MOST_SLOTS = 5000;
const MOST_CELLS = 64;
const MOST_PATTERNS = 6000;

/** The moves of a win, or a loss. Undefined from a strategy that has given up. */
type Finding = Cell[] | "unsolvable" | undefined;

/**
 * The strategies that treat each colour's future as a whole, in place of one turn after another. They settle crowded
 * boards, but list every way in which a colour's stacks can merge (`Pattern`), so they are for colours with few stacks.
 */
export class Panel {
  private readonly setUp: Work<void>;
  private members: Work<Finding>[] = [];
  /** Turns false once the position is found to be too large. */
  applies = true;

  constructor(
    private readonly position: Position,
    private readonly meter: Meter,
  ) {
    this.setUp = this.gather();
  }

  /** Lets each strategy go on from where it stopped, for this many nodes. */
  run(share: number): Finding {
    const { meter } = this;
    if (!advance(this.setUp, meter).done) return undefined;
    for (const member of this.members) {
      if (!meter.spend(0)) break;
      const step = meter.share(share, () => advance(member, meter));
      if (!step.done) continue;
      if (step.value) return step.value;
      this.members = this.members.filter((other) => other !== member);
    }
    return undefined;
  }

  private *gather(): Work<void> {
    const { puzzle, cells, played } = this.position;
    const turns = 1 + puzzle.stacks.length - played.length;
    const colours: ColourPatterns[] = [];
    let patterns = 0;
    this.applies = cells.length <= MOST_CELLS && cells.length * turns <= MOST_SLOTS;
    for (let colour = 0; colour < puzzle.colours.length && this.applies; colour++) {
      const found = patternsOf(this.position, colour);
      patterns += found?.patterns.length ?? Infinity;
      this.applies = patterns <= MOST_PATTERNS;
      if (found?.turns.length) colours.push(found);
      yield 10 + 4 * (found?.patterns.length ?? 0);
    }
    if (!this.applies) return;

    this.members = [negotiate(puzzle.board, colours, turns), prove(puzzle.board, colours, turns)];
  }
}

function* negotiate(board: Board, colours: readonly ColourPatterns[], turns: number): Work<Finding> {
  return yield* new Negotiation(yield* findersFor(board, colours), board.neighbours.length, turns).run();
}

/** Prices settle a lack of room. Where there is room and the shapes do not fit, clauses do better. */
function* prove(board: Board, colours: readonly ColourPatterns[], turns: number): Work<Finding> {
  const proof = new PriceProof(yield* findersFor(board, colours), board.neighbours.length, turns);
  return (yield* proof.run()) ? "unsolvable" : yield* decideByClauses(board, colours);
}

function* findersFor(board: Board, colours: readonly ColourPatterns[]): Work<PlanFinder[]> {
  const finders: PlanFinder[] = [];
  for (const colour of colours) {
    finders.push(new PlanFinder(board, colour));
    yield 40 + 8 * colour.patterns.length;
  }
  return finders;
}
