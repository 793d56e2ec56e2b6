import type { Puzzle } from "../rules/puzzle.js";
import { COLOUR_SCHEMES, type ColourScheme, EVERYDAY_SCHEMES } from "./colourSchemes.js";
import { PictureTooLarge } from "./error.js";
import type { SymbolName } from "./symbolShapes.js";
import { colourDistance, hueDistance, rgb } from "./theme.js";

/** How one of a puzzle's colours is drawn. No two colours of a puzzle have the same scheme and symbol. */
export interface TileStyle {
  readonly scheme: ColourScheme;
  readonly symbol: SymbolName;
  /** Whether a player can guess the colour's name from its tiles. */
  readonly needsNoLegend: boolean;
}

const MAX_COLOURS = COLOUR_SCHEMES.length ** 2;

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

/** The scheme that a colour's name suggests: red for "red2", for "dark red" and for "#f00". */
function suggestedScheme(name: string): ColourScheme | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(name)?.[1];
  if (digits) {
    const wanted = rgb(Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16));
    const difference = ({ face }: ColourScheme): number =>
      hueDistance(face, wanted) + colourDistance(face, wanted) / 200_000;
    return COLOUR_SCHEMES.toSorted((a, b) => difference(a) - difference(b))[0];
  }
  const words = name.split(/[^a-z]+/).map((word) => SYNONYMS.get(word) ?? word);
  return COLOUR_SCHEMES.find((scheme) => words.includes(scheme.name));
}

/** A style for each of the puzzle's colours. Exact names choose first, then similar ones, then the rest. */
export function tileStylesOf({ colours }: Pick<Puzzle, "colours">): TileStyle[] {
  if (colours.length > MAX_COLOURS) {
    throw new PictureTooLarge(`a picture tells at most ${MAX_COLOURS} colours apart, not ${colours.length}`);
  }
  const names = colours.map((name) => name.toLowerCase());
  const free = new Set(COLOUR_SCHEMES);
  const schemes: (ColourScheme | undefined)[] = [];
  const assign = (choose: (name: string) => ColourScheme | undefined): void => {
    names.forEach((name, colour) => {
      const scheme = schemes[colour] ? undefined : choose(name);
      if (scheme && free.delete(scheme)) schemes[colour] = scheme;
    });
  };
  const nearestFree = (wanted: ColourScheme | undefined): ColourScheme | undefined =>
    wanted &&
    [...free].sort((a, b) => hueDistance(a.face, wanted.face) - hueDistance(b.face, wanted.face))[0];

  assign((name) => COLOUR_SCHEMES.find((scheme) => scheme.name === name));
  assign(suggestedScheme);
  assign((name) => nearestFree(suggestedScheme(name)));
  assign(() => [...free][0]);

  let reused = 0;
  return names.map((name, colour) => {
    const scheme = schemes[colour];
    if (!scheme) return reusedStyle(reused++);
    return {
      scheme,
      symbol: scheme.symbol,
      needsNoLegend: scheme.name === name && EVERYDAY_SCHEMES.includes(scheme),
    };
  });
}

/** Once the schemes have run out, each is used again with another scheme's symbol. */
function reusedStyle(index: number): TileStyle {
  const round = 1 + Math.floor(index / COLOUR_SCHEMES.length);
  const { symbol } = COLOUR_SCHEMES[(index + round) % COLOUR_SCHEMES.length]!;
  return { scheme: COLOUR_SCHEMES[index % COLOUR_SCHEMES.length]!, symbol, needsNoLegend: false };
}

export function tileStyleKey({ scheme, symbol }: TileStyle): string {
  return `${scheme.name} ${symbol}`;
}
