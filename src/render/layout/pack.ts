import type { Cell } from "../../rules/board.js";
import {
  type BoardLayout,
  type Link,
  leastBy,
  type Point,
  SPACING,
  transformed,
  widthNeeded,
  withBounds,
} from "./geometry.js";

interface Part {
  readonly members: readonly Cell[];
  readonly drawing: BoardLayout;
}

interface Shelf {
  readonly parts: Part[];
  width: number;
  height: number;
}

/** The gap is longer than an edge, so that components look separate. Single cells do not need that. */
function gapBetween(parts: readonly Part[]): number {
  return parts.every(({ members }) => members.length === 1) ? SPACING : SPACING * 1.15;
}

/** Sets the components of a board in centred rows, in the order of their letters. */
export function pack(parts: readonly Part[]): BoardLayout {
  const gap = gapBetween(parts);
  let reach = -gap;
  const choices = parts.map(({ drawing }) => {
    reach += gap + drawing.width;
    return shelve(parts, reach, gap);
  });
  const shelves = leastBy(choices, (choice) =>
    widthNeeded({
      width: Math.max(...choice.map(({ width }) => width)),
      height: choice.reduce((sum, { height }) => sum + height + gap, -gap),
    }),
  );

  const cells: Point[] = [];
  const links: Link[] = [];
  let top = 0;
  for (const shelf of shelves) {
    let left = -shelf.width / 2;
    for (const { members, drawing } of shelf.parts) {
      const drop = top + (shelf.height - drawing.height) / 2;
      const moved = transformed(drawing, ({ x, y }) => ({ x: x + left, y: y + drop }));
      for (const [index, cell] of members.entries()) cells[cell] = moved.cells[index]!;
      for (const link of moved.links)
        links.push({ ...link, from: members[link.from]!, to: members[link.to]! });
      left += drawing.width + gap;
    }
    top += shelf.height + gap;
  }
  return withBounds({ cells, links });
}

function shelve(parts: readonly Part[], maxWidth: number, gap: number): Shelf[] {
  const shelves: Shelf[] = [];
  for (const part of parts) {
    const { width, height } = part.drawing;
    const shelf = shelves.at(-1);
    if (shelf && shelf.width + gap + width <= maxWidth + 1e-6) {
      shelf.parts.push(part);
      shelf.width += gap + width;
      shelf.height = Math.max(shelf.height, height);
    } else shelves.push({ parts: [part], width, height });
  }
  return shelves;
}
