import type { Cell } from "../../../game/board.js";
import { cellName } from "../../../game/cellName.js";
import type { Marks } from "../../../game/explanation.js";
import { handOf, type Position } from "../../../game/position.js";
import { type Colour, colourName, stackText } from "../../../game/puzzle.js";
import { shortList } from "../../reason.js";
import { ascending } from "../lines.js";

/** More stacks than this are named by their numbers alone. */
const MOST_STACKS_NAMED = 3;

/** Names things as the picture of a position shows them, and notes each for marking there. */
export class Pointer {
  private readonly markedCells: Cell[] = [];
  private readonly markedStacks: number[] = [];

  constructor(readonly shown: Position) {}

  get marks(): Marks {
    return { cells: ascending(this.markedCells), stacks: ascending(this.markedStacks) };
  }

  colour(colour: Colour): string {
    return colourName(this.shown.puzzle, colour);
  }

  colours(colours: readonly Colour[], conjunction = "or"): string {
    return shortList(
      ascending(colours).map((colour) => this.colour(colour)),
      conjunction,
    );
  }

  cells(cells: readonly Cell[], conjunction = "and"): string {
    this.markedCells.push(...cells);
    return shortList(ascending(cells).map(cellName), conjunction);
  }

  /** "#9", or "next" where the tray says so. */
  label(index: number): string {
    this.markedStacks.push(index);
    return !this.shown.puzzle.hand && handOf(this.shown)[0] === index ? "next" : `#${index + 1}`;
  }

  /** "red 5 (#9)" */
  stack(index: number): string {
    const { puzzle } = this.shown;
    return `${stackText(puzzle, puzzle.stacks[index]!)} (${this.label(index)})`;
  }

  stacks(indexes: readonly number[], conjunction = "and"): string {
    if (indexes.length <= MOST_STACKS_NAMED)
      return shortList(
        indexes.map((index) => this.stack(index)),
        conjunction,
      );
    return this.numbers(indexes, conjunction);
  }

  /** "#8 to #11", or "#8, #9 and #11" */
  numbers(indexes: readonly number[], conjunction = "and"): string {
    this.markedStacks.push(...indexes);
    const names = indexes.map((index) => `#${index + 1}`);
    const isRun =
      conjunction === "and" && names.length > 2 && indexes.at(-1)! - indexes[0]! === names.length - 1;
    return isRun ? `${names[0]} to ${names.at(-1)}` : shortList(names, conjunction);
  }
}

/** The form of a verb that agrees with the items. */
export function agreeing(items: readonly unknown[], one: string, many: string): string {
  return items.length === 1 ? one : many;
}
