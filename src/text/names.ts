import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { Placed, Places, Span } from "../rules/facts.js";
import type { Position } from "../rules/position.js";
import { type Colour, isLayered, type Puzzle, type Stack } from "../rules/puzzle.js";
import { colourPhrase, stackPhrase } from "./game.js";
import { type Phrase, phrase, type Value } from "./say.js";

/** Longer lists are cut, so that a sentence fits in a message. */
const MOST_LISTED = 8;
/** More stacks than this are named by their numbers alone. */
const MOST_STACKS_NAMED = 3;

export function cutList(items: readonly Value[]): readonly Value[] {
  const count = items.length - MOST_LISTED;
  return count > 1 ? [...items.slice(0, MOST_LISTED), phrase("name-others", { count })] : items;
}

/** Names cells, stacks and moves as the picture does. `next` is the stack that its tray labels "next". */
export class PuzzleNames {
  constructor(
    readonly puzzle: Puzzle,
    readonly next?: number,
  ) {}

  colour(colour: Colour): Value {
    return colourPhrase(this.puzzle, colour);
  }

  colours(colours: readonly Colour[]): readonly Value[] {
    return cutList(colours.map((colour) => this.colour(colour)));
  }

  cells(cells: readonly Cell[]): readonly Value[] {
    return cutList(cells.map(cellName));
  }

  /** "#9", or "next" */
  label(turn: number): Phrase {
    return turn === this.next ? phrase("name-next") : numberOf(turn);
  }

  /** "red 5 (#9)" */
  stack(turn: number): Phrase {
    const stack = stackPhrase(this.puzzle, this.puzzle.stacks[turn] as Stack);
    return phrase("name-stack", { stack, label: this.label(turn) });
  }

  stacks(turns: readonly number[]): readonly Value[] {
    return turns.length > MOST_STACKS_NAMED ? this.numbers(turns) : turns.map((turn) => this.stack(turn));
  }

  numbers(turns: readonly number[]): readonly Value[] {
    return cutList(turns.map(numberOf));
  }

  /** "G", or with a hand "#2 on G" */
  move({ turn, cell }: Placed): Value {
    return this.puzzle.hand
      ? phrase("move-placement", { stack: numberOf(turn), cell: cellName(cell) })
      : cellName(cell);
  }

  moves(moves: readonly Placed[]): readonly Value[] {
    return cutList(moves.map((move) => this.move(move)));
  }

  /** "on A and C, and in #5" */
  places({ cells, turns }: Places): Phrase {
    const stacks = isLayered(this.puzzle) ? this.numbers(turns) : this.stacks(turns);
    if (cells.length === 0) return phrase("name-in-stacks", { stacks });
    return phrase(turns.length === 0 ? "name-on-cells" : "name-on-cells-in-stacks", {
      cells: this.cells(cells),
      stacks,
    });
  }

  /** The opening of a sentence about the next moves. */
  span({ moves, turns }: Span): Phrase {
    const stacks = turns.length === 1 ? this.stacks(turns) : this.numbers(turns);
    if (turns.length === 1 || turns.length === moves) return phrase("name-wherever", { stacks });
    return phrase("name-whatever-moves", { moves, stacks });
  }
}

export function namesIn({ puzzle, played }: Position): PuzzleNames {
  return new PuzzleNames(puzzle, puzzle.hand ? undefined : played.length);
}

function numberOf(turn: number): Phrase {
  return phrase("name-number", { number: String(turn + 1) });
}
