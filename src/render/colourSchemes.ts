import type { SymbolName } from "./symbolShapes.js";
import { mix, type Rgb, rgb, THEME } from "./theme.js";

/** The shades in which one colour's tiles are drawn. */
export interface ColourScheme {
  readonly name: string;
  readonly symbol: SymbolName;
  readonly face: Rgb;
  readonly shine: Rgb;
  readonly litSide: Rgb;
  readonly shadedSide: Rgb;
  readonly outline: Rgb;
  /** For the height and the symbol on the face. */
  readonly ink: Rgb;
  /** For marks on the dark board, where the darkest faces would not show. */
  readonly glow: Rgb;
}

type Tone = "light" | "deep" | "dark";

function colourScheme(name: string, symbol: SymbolName, hex: number, tone: Tone): ColourScheme {
  const face = rgb(hex);
  return {
    name,
    symbol,
    face,
    shine: mix(face, THEME.white, tone === "dark" ? 0.2 : 0.35),
    litSide: mix(face, THEME.ink, 0.14),
    shadedSide: mix(face, THEME.ink, 0.32),
    outline: tone === "dark" ? THEME.muted : mix(face, THEME.ink, 0.68),
    ink: tone === "light" ? THEME.ink : THEME.white,
    glow: mix(face, THEME.white, tone === "dark" ? 0.7 : 0.35),
  };
}

/** Anybody can name these at a glance, so they need no legend. */
export const EVERYDAY_SCHEMES: readonly ColourScheme[] = [
  colourScheme("red", "heart", 0xe8363f, "deep"),
  colourScheme("blue", "drop", 0x2b7cf2, "deep"),
  colourScheme("green", "triangle", 0x43c957, "light"),
  colourScheme("yellow", "star", 0xffdd3c, "light"),
  colourScheme("purple", "crown", 0x9145e0, "deep"),
  colourScheme("orange", "circle", 0xff9125, "light"),
  colourScheme("pink", "flower", 0xffa3d1, "light"),
  colourScheme("teal", "square", 0x0c9c98, "deep"),
  colourScheme("white", "flag", 0xf4f4f7, "light"),
  colourScheme("black", "moon", 0x26262e, "dark"),
];

export const COLOUR_SCHEMES: readonly ColourScheme[] = [
  ...EVERYDAY_SCHEMES,
  colourScheme("brown", "mushroom", 0x96592e, "deep"),
  colourScheme("cyan", "bolt", 0x6fe6ff, "light"),
  colourScheme("lime", "chevron", 0xc2f450, "light"),
  colourScheme("magenta", "diamond", 0xd926b0, "deep"),
  colourScheme("grey", "window", 0xa0a4ad, "light"),
  colourScheme("navy", "hourglass", 0x1b2f94, "dark"),
];
