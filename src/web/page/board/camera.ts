import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { BoardLayout, Point } from "../../../render/layout/geometry.js";
import { BOARD_MARGIN } from "./geometry.js";

/** In pixels. */
const LARGEST_PITCH = 150;
const COMFORTABLE_PITCH = 52;
const CLOSEST_PITCH = 110;

export interface Camera {
  /** Of the frame, in pixels. */
  readonly width: number;
  readonly height: number;
  /** In pixels. */
  readonly pitch: number;
  /** Where the layout's origin is in the frame, in pixels. */
  readonly origin: Point;
  /** Whether the whole board fits only with cells that are small for a finger. */
  readonly isCrowded: boolean;
  readonly isZoomed: boolean;
  /** From the window's pixels to the layout's pitches. */
  locate(client: Point): Point;
  /** `locate` as it was before the frame was last resized, and the `performance.now()` of that resize. */
  readonly earlier: (Pick<Camera, "locate"> & { readonly until: number }) | undefined;
  /** Zooms around a point of the window, or the frame's middle, and then shifts by so many pixels. */
  move(factor: number, around?: Point, shift?: Point): void;
  /** Pans until this point of the layout is in view. */
  reveal(point: Point): void;
}

interface View {
  readonly zoom: number;
  /** From the board's middle to the point in the frame's middle, in pitches. */
  readonly pan: Point;
}

const WHOLE: View = { zoom: 1, pan: { x: 0, y: 0 } };

function within(value: number, reach: number): number {
  return Math.max(-Math.max(0, reach), Math.min(Math.max(0, reach), value));
}

/** Fits a board into its frame, and lets it be zoomed and panned without leaving it. */
export function useCamera(frame: RefObject<HTMLElement | null>, layout: BoardLayout): Camera {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [wanted, setView] = useState(WHOLE);
  const past = useRef<{ earlier?: Camera["earlier"]; locateFrom?(corner: Point): Camera["locate"] }>(
    {},
  ).current;
  useLayoutEffect(() => {
    const element = frame.current as HTMLElement;
    let last: DOMRect | undefined;
    const measure = (): void => {
      const box = element.getBoundingClientRect();
      if (box.width === last?.width && box.height === last.height) return;
      const locate = last && past.locateFrom?.(last);
      past.earlier = locate && { locate, until: performance.now() };
      last = box;
      setSize({ width: element.clientWidth, height: element.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [frame]);

  const width = layout.width + 2 * BOARD_MARGIN.side;
  const height = layout.height + BOARD_MARGIN.head + BOARD_MARGIN.foot;
  const middle = { x: layout.width / 2, y: height / 2 - BOARD_MARGIN.head };
  const fitted = Math.max(1, Math.min(LARGEST_PITCH, size.width / width, size.height / height));

  const zoomWithin = (zoom: number): number => Math.max(1, Math.min(CLOSEST_PITCH / fitted, zoom));
  const bounded = (view: View): View => {
    const zoom = zoomWithin(view.zoom);
    const x = within(view.pan.x, (width - size.width / (fitted * zoom)) / 2);
    return { zoom, pan: { x, y: within(view.pan.y, (height - size.height / (fitted * zoom)) / 2) } };
  };
  const cornerNow = (): Point => frame.current?.getBoundingClientRect() ?? WHOLE.pan;
  const fromMiddle = (client: Point, corner = cornerNow()): Point => ({
    x: client.x - corner.x - size.width / 2,
    y: client.y - corner.y - size.height / 2,
  });

  const { zoom, pan } = bounded(wanted);
  const pitch = fitted * zoom;
  const looksAt = { x: middle.x + pan.x, y: middle.y + pan.y };
  const locateFrom = (corner: Point) => (client: Point) => {
    const { x, y } = fromMiddle(client, corner);
    return { x: looksAt.x + x / pitch, y: looksAt.y + y / pitch };
  };
  past.locateFrom = locateFrom;
  return {
    ...size,
    pitch,
    origin: {
      x: Math.round(size.width / 2 - looksAt.x * pitch),
      y: Math.round(size.height / 2 - looksAt.y * pitch),
    },
    isCrowded: size.width > 0 && fitted < COMFORTABLE_PITCH,
    isZoomed: zoom > 1.01,
    locate: (client) => locateFrom(cornerNow())(client),
    earlier: past.earlier,
    move(factor, around, shift = WHOLE.pan) {
      const fixed = around ? fromMiddle(around) : WHOLE.pan;
      setView((view) => {
        const before = bounded(view);
        const zoom = zoomWithin(before.zoom * factor);
        const along = (axis: "x" | "y"): number =>
          before.pan[axis] + (fixed[axis] / before.zoom - (fixed[axis] + shift[axis]) / zoom) / fitted;
        return bounded({ zoom, pan: { x: along("x"), y: along("y") } });
      });
    },
    reveal({ x, y }) {
      if (zoom === 1) return;
      const reach = {
        x: size.width / pitch / 2 - BOARD_MARGIN.side,
        y: size.height / pitch / 2 - BOARD_MARGIN.head,
      };
      const next = {
        x: x - within(x - looksAt.x, reach.x) - middle.x,
        y: y - within(y - looksAt.y, reach.y) - middle.y,
      };
      setView({ zoom, pan: next });
    },
  };
}
