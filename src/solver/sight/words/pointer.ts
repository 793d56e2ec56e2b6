import type { Cell } from "../../../game/board.js";
import { type Marks, marksOf } from "../../../game/explanation.js";
import type { LossFact, Span } from "../../../game/facts.js";
import { listed } from "../../../game/grammar.js";
import type { Position } from "../../../game/position.js";
import type { Colour } from "../../../game/puzzle.js";
import { english } from "../../../text/english.js";
import { asClause, factWords } from "../../../text/facts.js";
import { type Names, namesIn } from "../../../text/names.js";
import type { Value } from "../../../text/say.js";
import { ascending } from "../lines.js";

/** @deprecated Use `Names` and `marksOf`. This names things in English, and notes each for marking. */
export class Pointer {
  private readonly marked: object[] = [];
  private readonly names: Names;

  constructor(readonly shown: Position) {
    this.names = namesIn(shown);
  }

  get marks(): Marks {
    return marksOf(this.marked);
  }

  colour = (colour: Colour): string => this.colours([colour]);
  colours = (colours: readonly Colour[], joint = "or"): string =>
    this.point({}, this.names.colours(ascending(colours)), joint);
  cells = (cells: readonly Cell[], joint?: string): string =>
    this.point({ cells }, this.names.cells(ascending(cells)), joint);
  label = (turn: number): string => this.point({ turn }, [this.names.label(turn)]);
  stack = (turn: number): string => this.stacks([turn]);
  stacks = (turns: readonly number[], joint?: string): string =>
    this.point({ turns }, this.names.stacks(turns), joint);
  numbers = (turns: readonly number[], joint?: string): string =>
    this.point({ turns }, this.names.numbers(turns), joint);
  span = (span: Span): string => this.point(span, [this.names.span(span)]);
  clause = (fact: LossFact): string => this.point(fact, [asClause(factWords(english(), this.shown, fact))]);

  private point(at: object, items: readonly Value[], joint?: string): string {
    this.marked.push(at);
    return listed(items.map(english().value), joint);
  }
}

/** The function as it was before there were facts: it takes a pointer last, and gives an English clause. */
export function inEnglish<Question extends unknown[]>(find: (...question: Question) => LossFact) {
  return (...all: [...Question, Pointer]): string =>
    (all.at(-1) as Pointer).clause(find(...(all.slice(0, -1) as Question)));
}

/** @deprecated Messages have their own plurals. */
export function agreeing(items: readonly unknown[], one: string, many: string): string {
  return items.length === 1 ? one : many;
}
