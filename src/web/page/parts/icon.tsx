/** SVG paths, stroked, in a 24 by 24 box. */
const ICONS = {
  back: "M14.5 5l-7 7 7 7",
  next: "M9.5 5l7 7-7 7",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  tick: "M5 12.5l5 5 9-10.5",
  query: "M8.5 8.5a3.6 3.6 0 1 1 5.3 3.2c-1.2 .7-1.8 1.4-1.8 2.8M12 19v.1",
  undo: "M8.5 4.5L4 9l4.5 4.5M4.5 9H14a5.5 5.5 0 0 1 0 11h-4",
  bulb: "M9.5 21h5M9.2 17c0-3-3.2-3.8-3.2-8a6 6 0 0 1 12 0c0 4.2-3.2 5-3.2 8z",
  flag: "M6 21V4h12l-3 4.5 3 4.5H6",
  share: "M12 15V4M8 7.5L12 3.5l4 4M5 13v7h14v-7",
  cup: "M7.5 4h9v6a4.5 4.5 0 0 1-9 0zM7 6H3.5c0 3 1 5 4 5M17 6h3.5c0 3-1 5-4 5M12 15v5M8.5 20h7",
  steps: "M4 12a8 8 0 1 0 2.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4.5l3 1.5",
  die: "M4 4h16v16H4zM8.5 8.5v.1M12 12v.1M15.5 15.5v.1",
  book: "M12 6.5V20M12 6.5C10 4.5 6 4.5 3 5v13.5c3-.5 7-.5 9 1.5 2-2 6-2 9-1.5V5c-3-.5-7-.5-9 1.5",
  hexagon: "M12 3l8 4.5v9L12 21l-8-4.5v-9z",
  bars: "M5 20v-7M12 20V4M19 20V9",
  sound: "M3.5 9.5v5H7l4.5 4v-13L7 9.5zM15.5 9a4.5 4.5 0 0 1 0 6M18.5 6a9 9 0 0 1 0 12",
  silence: "M3.5 9.5v5H7l4.5 4v-13L7 9.5zM16 9.5l5 5M21 9.5l-5 5",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
