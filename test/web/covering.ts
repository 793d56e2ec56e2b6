import { createCanvas, GlobalFonts, Path2D, PathOp, StrokeJoin } from "@napi-rs/canvas";
import { packagePath } from "../../src/packageRoot.js";
import { BOARD_MARGIN, centreOf, UNIT } from "../../src/web/page/board/geometry.js";
import { cellLetter, stackParts } from "../../src/web/page/board/stackParts.js";
import { BASELINE, translated } from "../../src/web/page/board/stackShapes.js";

// What the page paints, measured with the real font's ink and the real outlines of the paths.

GlobalFonts.registerFromPath(packagePath("assets", "fonts", "Nunito-ExtraBold.ttf"), "Measured");
const ruler = Object.assign(createCanvas(1, 1).getContext("2d"), { font: "100px Measured" });

function remembered(work) {
  const known = new Map();
  return (key, ...more) => known.get(key) ?? known.set(key, work(...more)).get(key);
}

function rectangle([left, top, right, bottom]) {
  const path = new Path2D();
  path.rect(left, top, right - left, bottom - top);
  return path;
}

/** The parts of a shape that hold paint, around its own origin. */
const inkOf = remembered(({ path, text, size = 1, fill, outline }) => {
  const parts = [];
  if (text === undefined) {
    const scaled = () => new Path2D(path).transform({ a: size, b: 0, c: 0, d: size, e: 0, f: 0 });
    if (fill) parts.push(scaled());
    if (outline && path) parts.push(scaled().stroke({ width: outline[1], join: StrokeJoin.Round }));
  } else {
    const ink = ruler.measureText(text);
    const box = [
      -ink.width / 2 - ink.actualBoundingBoxLeft,
      100 * BASELINE - ink.actualBoundingBoxAscent,
      -ink.width / 2 + ink.actualBoundingBoxRight,
      100 * BASELINE + ink.actualBoundingBoxDescent,
    ];
    parts.push(rectangle(box.map((length) => (length * size) / 100)));
  }
  const bounds = parts.map((part) => part.computeTightBounds());
  const side = (nth, pick) => pick(...bounds.map((box) => box[nth]));
  return { parts, box: [side(0, Math.min), side(1, Math.min), side(2, Math.max), side(3, Math.max)] };
});

let kinds = 0;
const numberOf = remembered(() => kinds++);

function measured(shape, owner) {
  const { path, text, size, fill, outline, x = 0, y = 0 } = shape;
  const kind = numberOf(`${path ?? text} ${size} ${!fill} ${outline?.[1]}`);
  const { parts, box } = inkOf(kind, shape);
  const name = size === undefined ? undefined : (text ?? "symbol");
  return { ...owner, kind, name, x, y, parts, box: box.map((side, nth) => side + (nth % 2 ? y : x)) };
}

const reachesInto = remembered((parts, box) =>
  parts.some((part) => rectangle(box).op(part, PathOp.Intersect).toSVGString() !== ""),
);

const inksOf = remembered(({ at, shapes }, owner) =>
  translated(shapes(), at.x * UNIT, at.y * UNIT).map((shape) => measured(shape, owner)),
);

/** In pixels, on a screen of this width and of the height that the page leaves its board at least. */
function pitchAt(width, layout) {
  const height = 0.55 * width;
  return Math.min(
    width / (layout.width + 2 * BOARD_MARGIN.side),
    height / (layout.height + BOARD_MARGIN.head + BOARD_MARGIN.foot),
  );
}

/** Each number, symbol and letter that something lies on, or that is not within the board's frame. */
export function covered(state, badges, width) {
  const { puzzle, layout, cells } = state;
  const emptyCells = cells.flatMap((stack, cell) =>
    stack
      ? []
      : {
          kind: "letter",
          key: `bare ${cell}`,
          cell,
          at: centreOf(layout, cell),
          shapes: () => [cellLetter(cell)],
        },
  );
  const painted = [
    ...[...emptyCells, ...stackParts(state)].flatMap((stackPart) => {
      const { kind, key, cell, at } = stackPart;
      const owner = { cell, stackPart: `${kind} ${cell}`, isLetter: kind === "letter" };
      return inksOf(`${puzzle.colours} ${puzzle.threshold} ${key} ${cell} ${at.x} ${at.y}`, stackPart, owner);
    }),
    ...badges.map((shape) => measured(shape, { stackPart: "badge" })),
  ];
  // Sprites are put on whole pixels, two to a CSS pixel on a phone, which may bring two of them this much closer.
  const slack = (0.5 * UNIT) / pitchAt(width, layout);
  const frame = [
    -BOARD_MARGIN.side,
    -BOARD_MARGIN.head,
    layout.width + BOARD_MARGIN.side,
    layout.height + BOARD_MARGIN.foot,
  ].map((side) => side * UNIT);

  return painted.flatMap((glyph, order) => {
    if (!glyph.name) return [];
    const what = `${glyph.name} of ${glyph.stackPart}`;
    if (glyph.box.some((side, nth) => (nth < 2 ? side < frame[nth] : side > frame[nth])))
      return `${what} is cut off`;
    const over = painted.slice(order + 1).find((other) => {
      // A badge takes the place of the letter of the cell that it speaks of.
      if (glyph.isLetter && other.stackPart === "badge") return false;
      const grown = other.stackPart === glyph.stackPart ? 0 : slack;
      const box = glyph.box.map((side, nth) => side + (nth < 2 ? -grown : grown));
      if (
        box[0] >= other.box[2] ||
        box[2] <= other.box[0] ||
        box[1] >= other.box[3] ||
        box[3] <= other.box[1]
      )
        return false;
      const relative = box.map((side, nth) => side - (nth % 2 ? other.y : other.x));
      return reachesInto(`${other.kind} ${relative.map((side) => side.toFixed(1))}`, other.parts, relative);
    });
    return over ? `${what} is under ${over.stackPart}` : [];
  });
}
