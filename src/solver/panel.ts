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
const MOST_SLOTS_FOR_CLAUSES = 2000;
const MOST_CELLS = 64;
const MOST_PATTERNS = 6000;

/** The moves of a win, or a loss. Undefined from a strategy that has given up. */
type Finding = Cell[] | "unsolvable" | undefined;

/**
 * The strategies that treat each colour's future as a whole, in place of one turn after another. They settle crowded
 * boards, and work from the ways in which a colour's stacks can merge (`Pattern`), so they do best on short colours.
 */
export class Panel {
  private readonly setUp: Work<void>;
  private members: Work<Finding>[] = [];
  /** Turns true once all patterns of all colours are listed. */
  isExact = false;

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
    if (cells.length > MOST_CELLS || cells.length * turns > MOST_SLOTS) return;
    const forWins: ColourPatterns[] = [];
    const forLosses: ColourPatterns[] = [];
    for (let colour = 0, patterns = 0; colour < puzzle.colours.length; colour++) {
      const all = yield* patternsOf(this.position, colour, "all");
      const likely = all ?? (yield* patternsOf(this.position, colour, "likely"));
      const opening = all ?? (yield* patternsOf(this.position, colour, "opening"));
      if (!likely || !opening) return;
      patterns += Math.max(likely.patterns.length, opening.patterns.length);
      if (patterns > MOST_PATTERNS) return;
      if (likely.turns.length === 0) continue;
      forWins.push(likely);
      forLosses.push(opening);
    }
    this.isExact = forWins.every((likely, colour) => likely === forLosses[colour]);
    this.members = [
      negotiate(puzzle.board, forWins, turns),
      prove(puzzle.board, forLosses, turns, this.isExact),
    ];
  }
}

function* negotiate(board: Board, colours: readonly ColourPatterns[], turns: number): Work<Finding> {
  return yield* new Negotiation(yield* findersFor(board, colours), board.neighbours.length, turns).run();
}

/** Prices settle a lack of room. Where there is room and the shapes do not fit, clauses do better. */
function* prove(
  board: Board,
  colours: readonly ColourPatterns[],
  turns: number,
  isExact: boolean,
): Work<Finding> {
  const proof = new PriceProof(yield* findersFor(board, colours), board.neighbours.length, turns);
  if (yield* proof.run()) return "unsolvable";
  const takesClauses = isExact && board.neighbours.length * turns <= MOST_SLOTS_FOR_CLAUSES;
  return takesClauses ? yield* decideByClauses(board, colours) : undefined;
}

function* findersFor(board: Board, colours: readonly ColourPatterns[]): Work<PlanFinder[]> {
  const finders: PlanFinder[] = [];
  for (const colour of colours) {
    finders.push(new PlanFinder(board, colour));
    yield 40 + 8 * colour.patterns.length;
  }
  return finders;
}
