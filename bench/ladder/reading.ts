import { parseCellName } from "../../src/game/cellName.js";
import type { Marks } from "../../src/game/explanation.js";
import { handOf, type Position } from "../../src/game/position.js";
import { stackText } from "../../src/game/puzzle.js";

/** A sentence in which each list of cells is written [0,2], of stacks {7,8}, and of colours <1>. */
export interface Reading {
  readonly text: string;
  /** All cells and stacks that it names. */
  readonly named: Marks;
}

export class FalseClaim extends Error {}

export function claim(holds: unknown, what: string): asserts holds {
  if (!holds) throw new FalseClaim(what);
}

/** Reads the names in a clause as a player would, from the picture of `shown`. */
export function read(clause: string, shown: Position): Reading {
  const { puzzle } = shown;
  const colour = `(?:${puzzle.colours.join("|")})`;
  const indexOf = (label: string): number =>
    label === "next" ? handOf(shown)[0]! : Number(label.slice(1)) - 1;
  const named = { cells: new Set<number>(), stacks: new Set<number>() };
  const stack = (index: number): string => {
    named.stacks.add(index);
    return `{${index}}`;
  };
  let text = clause
    .replace(
      new RegExp(`(${colour} \\d+(?: on ${colour} \\d+)*) \\((#\\d+|next)\\)`, "g"),
      (_, layers, label) => {
        claim(stackText(puzzle, puzzle.stacks[indexOf(label)]!) === layers, `${label} is ${layers}`);
        return stack(indexOf(label));
      },
    )
    .replace(/#(\d+) to #(\d+)/g, (_, from, to) =>
      Array.from({ length: to - from + 1 }, (_, at) => stack(Number(from) - 1 + at)).join(", "),
    )
    .replace(/#\d+|(?<=\()next(?=\))/g, (label) => stack(indexOf(label)))
    .replace(/\b[A-Z]{1,2}\b/g, (name) => {
      named.cells.add(parseCellName(name)!);
      return `[${parseCellName(name)}]`;
    })
    .replace(new RegExp(`\\b${colour}\\b`, "g"), (name) => `<${puzzle.colours.indexOf(name)}>`);
  for (const joint of [/\](?:,| and| or) \[/g, /\}(?:,| and| or) \{/g, />(?:,| and| or) </g])
    text = text.replace(joint, ",");
  const sorted = (numbers: Set<number>): number[] => [...numbers].sort((a, b) => a - b);
  return { text, named: { cells: sorted(named.cells), stacks: sorted(named.stacks) } };
}

const SLOTS = {
  CELLS: "\\[([\\d,]+)\\]",
  STACKS: "\\{([\\d,]+)\\}",
  COLOURS: "<([\\d,]+)>",
  NUMBER: "(\\d+)",
};
const compiled = new Map<string, RegExp>();

/** The numbers in each slot of a pattern, if it is the whole text. A slot that is left out gives none. */
export function match(text: string, pattern: string): number[][] | undefined {
  if (!compiled.has(pattern)) {
    const source = pattern.replace(
      /CELLS|STACKS|COLOURS|NUMBER/g,
      (slot) => SLOTS[slot as keyof typeof SLOTS],
    );
    compiled.set(pattern, new RegExp(`^${source}$`));
  }
  return compiled
    .get(pattern)!
    .exec(text)
    ?.slice(1)
    .map((slot) => slot?.split(",").map(Number) ?? []);
}

export function same(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((number) => b.includes(number));
}
