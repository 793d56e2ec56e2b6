import type { Puzzle } from "../rules/puzzle.js";
import { PictureTooLarge } from "./error.js";
import { EVERYDAY_PAINTS, PAINTS, type Paint } from "./paints.js";
import type { SymbolName } from "./symbolShapes.js";
import { colourDistance, hueDistance, rgb } from "./theme.js";

/** How one of a puzzle's colours is drawn. No two colours of a puzzle have the same paint and symbol. */
export interface Look {
  readonly paint: Paint;
  readonly symbol: SymbolName;
  /** Whether a player can tell the colour's name from its paint. */
  readonly evident: boolean;
}

const MAX_COLOURS = PAINTS.length ** 2;

const SYNONYMS = new Map([
  ["gray", "grey"],
  ["silver", "grey"],
  ["violet", "purple"],
  ["gold", "yellow"],
  ["crimson", "red"],
  ["turquoise", "teal"],
  ["aqua", "cyan"],
  ["fuchsia", "magenta"],
  ["indigo", "navy"],
]);

/** The paint that one of the name's words asks for: red for "red2", for "dark red" and for "#f00". */
function suggestedPaint(name: string): Paint | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(name)?.[1];
  if (digits) {
    const wish = rgb(Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16));
    const unlikeness = ({ face }: Paint): number =>
      hueDistance(face, wish) + colourDistance(face, wish) / 200_000;
    return PAINTS.toSorted((a, b) => unlikeness(a) - unlikeness(b))[0];
  }
  const words = name.split(/[^a-z]+/).map((word) => SYNONYMS.get(word) ?? word);
  return PAINTS.find((paint) => words.includes(paint.name));
}

/** For each of the puzzle's colours, its look. */
export function looksOf({ colours }: Pick<Puzzle, "colours">): Look[] {
  if (colours.length > MAX_COLOURS) {
    throw new PictureTooLarge(`a picture tells at most ${MAX_COLOURS} colours apart, not ${colours.length}`);
  }
  const names = colours.map((name) => name.toLowerCase());
  const free = new Set(PAINTS);
  const paints: (Paint | undefined)[] = [];
  const handOut = (choose: (name: string) => Paint | undefined): void => {
    names.forEach((name, colour) => {
      const paint = paints[colour] ? undefined : choose(name);
      if (paint && free.delete(paint)) paints[colour] = paint;
    });
  };
  const nearestFree = (wish: Paint | undefined): Paint | undefined =>
    wish && [...free].sort((a, b) => hueDistance(a.face, wish.face) - hueDistance(b.face, wish.face))[0];

  handOut((name) => PAINTS.find((paint) => paint.name === name));
  handOut(suggestedPaint);
  handOut((name) => nearestFree(suggestedPaint(name)));
  handOut(() => [...free][0]);

  let borrowed = 0;
  return names.map((name, colour) => {
    const paint = paints[colour];
    if (!paint) return borrowedLook(borrowed++);
    return { paint, symbol: paint.symbol, evident: paint.name === name && EVERYDAY_PAINTS.includes(paint) };
  });
}

/** Once the paints have run out, each comes round again with another paint's symbol. */
function borrowedLook(index: number): Look {
  const round = 1 + Math.floor(index / PAINTS.length);
  const { symbol } = PAINTS[(index + round) % PAINTS.length]!;
  return { paint: PAINTS[index % PAINTS.length]!, symbol, evident: false };
}

export function lookKey({ paint, symbol }: Look): string {
  return `${paint.name} ${symbol}`;
}
