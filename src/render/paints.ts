import type { SymbolName } from "./symbolShapes.js";
import { mix, type Rgb, rgb, THEME } from "./theme.js";

/** The shades in which one colour's tiles are drawn. */
export interface Paint {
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

function paint(name: string, symbol: SymbolName, hex: number, tone: Tone): Paint {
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

/** Anybody can name these at sight, so they need no legend. */
export const EVERYDAY_PAINTS: readonly Paint[] = [
  paint("red", "heart", 0xe8363f, "deep"),
  paint("blue", "drop", 0x2b7cf2, "deep"),
  paint("green", "triangle", 0x43c957, "light"),
  paint("yellow", "star", 0xffdd3c, "light"),
  paint("purple", "crown", 0x9145e0, "deep"),
  paint("orange", "circle", 0xff9125, "light"),
  paint("pink", "flower", 0xffa3d1, "light"),
  paint("teal", "square", 0x0c9c98, "deep"),
  paint("white", "flag", 0xf4f4f7, "light"),
  paint("black", "moon", 0x26262e, "dark"),
];

export const PAINTS: readonly Paint[] = [
  ...EVERYDAY_PAINTS,
  paint("brown", "mushroom", 0x96592e, "deep"),
  paint("cyan", "bolt", 0x6fe6ff, "light"),
  paint("lime", "chevron", 0xc2f450, "light"),
  paint("magenta", "diamond", 0xd926b0, "deep"),
  paint("grey", "window", 0xa0a4ad, "light"),
  paint("navy", "hourglass", 0x1b2f94, "dark"),
];
