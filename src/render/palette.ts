import { COLOUR_SCHEMES } from "./colourSchemes.js";
import { channelDistance, mix, type Rgb, THEME } from "./theme.js";

function between(from: Rgb, to: Rgb, steps: number): Rgb[] {
  return Array.from({ length: steps }, (_, step) => mix(from, to, (step + 1) / (steps + 1)));
}

/** The colours of every picture: the flat ones, and the blends that smooth the edges between them. */
export const PALETTE: readonly Rgb[] = [
  ...Object.values(THEME),
  ...between(THEME.backdrop, THEME.white, 12),
  ...between(THEME.cell, THEME.muted, 5),
  ...between(THEME.tray, THEME.cell, 6),
  ...[THEME.good, THEME.bad, THEME.gold].flatMap((accent) => between(accent, THEME.backdrop, 5)),
  ...COLOUR_SCHEMES.flatMap((scheme) => [
    scheme.face,
    scheme.shine,
    scheme.litSide,
    scheme.shadedSide,
    scheme.outline,
    ...between(scheme.face, scheme.ink, 3),
    ...between(scheme.shadedSide, scheme.outline, 1),
    ...between(scheme.glow, THEME.cell, 3),
  ]),
];

/** No colour has this index. */
export const NO_COLOUR = 255;

/** The nearest palette index for each colour, at six bits a channel. It is filled on demand. */
const nearest = new Uint8Array(1 << 18).fill(NO_COLOUR);
const bucketOf = (red: number, green: number, blue: number): number =>
  ((red >> 2) << 12) | ((green >> 2) << 6) | (blue >> 2);

export function paletteIndex(red: number, green: number, blue: number): number {
  const bucket = bucketOf(red, green, blue);
  // The search is for the bucket's middle, so that the answer does not depend on which colour came first.
  if (nearest[bucket] === NO_COLOUR)
    nearest[bucket] = search((red & ~3) + 2, (green & ~3) + 2, (blue & ~3) + 2);
  return nearest[bucket]!;
}

function search(red: number, green: number, blue: number): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < PALETTE.length; index++) {
    const distance = channelDistance(
      red - PALETTE_BYTES[3 * index]!,
      green - PALETTE_BYTES[3 * index + 1]!,
      blue - PALETTE_BYTES[3 * index + 2]!,
    );
    if (distance >= least) continue;
    best = index;
    least = distance;
  }
  return best;
}

/** The palette as PNG stores it: three bytes a colour. */
export const PALETTE_BYTES = Uint8Array.from(PALETTE.flat());

/** The index of one palette colour laid over another with an opacity from 0 to 255. */
export function blend(over: number, under: number, opacity: number): number {
  const top = over * 3;
  const bottom = under * 3;
  const rest = 256 - opacity;
  return paletteIndex(
    (PALETTE_BYTES[top]! * opacity + PALETTE_BYTES[bottom]! * rest) >> 8,
    (PALETTE_BYTES[top + 1]! * opacity + PALETTE_BYTES[bottom + 1]! * rest) >> 8,
    (PALETTE_BYTES[top + 2]! * opacity + PALETTE_BYTES[bottom + 2]! * rest) >> 8,
  );
}
