/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

export function rgb(hex: number): Rgb {
  return [hex >> 16, (hex >> 8) & 255, hex & 255];
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (index: 0 | 1 | 2): number => Math.round(from[index] + (to[index] - from[index]) * share);
  return [channel(0), channel(1), channel(2)];
}

export function css([red, green, blue]: Rgb): string {
  return `rgb(${red},${green},${blue})`;
}

/** How far apart two colours look; the eye is keenest on green. */
export function colourDistance(a: Rgb, b: Rgb): number {
  return channelDistance(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The same, from the differences in each channel. */
export function channelDistance(red: number, green: number, blue: number): number {
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

/** Takes no notice of how light or strong two colours are. Greys are near each other and no hue. */
export function hueDistance(a: Rgb, b: Rgb): number {
  const direction = ([red, green, blue]: Rgb): [number, number] => {
    const [x, y] = [red - (green + blue) / 2, ((green - blue) * Math.sqrt(3)) / 2];
    const strength = Math.max(60, Math.hypot(x, y));
    return [x / strength, y / strength];
  };
  const [[ax, ay], [bx, by]] = [direction(a), direction(b)];
  return Math.hypot(ax - bx, ay - by);
}

/** A picture is opaque, so it looks the same on Discord's dark and light themes. */
export const THEME = {
  backdrop: rgb(0x20254a),
  tray: rgb(0x151833),
  cell: rgb(0x454e87),
  cellRim: rgb(0x5c67a8),
  cellSide: rgb(0x2f3666),
  link: rgb(0x8f9bdc),
  muted: rgb(0xaab3e6),
  white: rgb(0xffffff),
  ink: rgb(0x11132a),
  good: rgb(0x5be39a),
  bad: rgb(0xff7b82),
  gold: rgb(0xffd84d),
} as const;
